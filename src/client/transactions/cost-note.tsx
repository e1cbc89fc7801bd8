import { useEffect, useState, type ReactNode } from 'react'
import { classes } from '#ui/classes.ts'
import { t } from '#ui/text.ts'
import { formatJoy, formatJoyExactly } from '../money.ts'
import styles from './cost-note.module.css'
import type { Quote } from './cost.ts'
import { quoteTransaction, type Build } from './run.ts'

const PAUSE_MS = 250

function Breakdown({ quote: { payment, fee, storageFee, deposit, stake, refund } }: { quote: Quote }): ReactNode {
  const total = payment + fee + storageFee + deposit
  const parts: [bigint, (amount: string) => string][] = [
    [payment, (amount) => t`Amount ${amount}`],
    [total === fee ? 0n : fee, (amount) => t`Fee ${amount}`],
    [storageFee, (amount) => t`Storage ${amount}`],
    [deposit, (amount) => t`Deposit ${amount}, returned when you delete it`],
    [stake, (amount) => t`Stake ${amount}, locked in your account`],
    [refund, (amount) => t`You get ${amount} back`],
  ]
  return (
    <p>
      <data value={String(total)} title={formatJoyExactly(total)}>
        {total === fee ? t`Fee ${formatJoy(fee)}` : t`Total ${formatJoy(total)}`}
      </data>
      {parts.map(([amount, words]) => (amount ? ` · ${words(formatJoy(amount))}` : ''))}
    </p>
  )
}

/**
 * What a transaction will cost, and any shortfall. It is priced anew whenever `of` changes, and says nothing while
 * that is null or cannot be built: the reason shows on sending.
 */
export function CostNote({ of: build, besideError }: { of: Build | null; besideError?: string | null }): ReactNode {
  const [quote, setQuote] = useState<Quote | null>(null)

  useEffect(() => {
    let isCurrent = true
    async function price(): Promise<void> {
      const found = build && (await quoteTransaction(build).catch(() => null))
      if (isCurrent) setQuote(found)
    }
    const timer = setTimeout(() => void price(), build ? PAUSE_MS : 0)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [build])

  const isLong = quote !== null && (quote.problem !== null || quote.payment + quote.deposit + quote.stake > 0n)
  return (
    <div className={classes(styles.note, isLong && styles.long)} aria-live="polite">
      {quote && <Breakdown quote={quote} />}
      {quote?.problem && !besideError?.includes(quote.problem) && <p className={styles.problem}>{quote.problem}</p>}
    </div>
  )
}
