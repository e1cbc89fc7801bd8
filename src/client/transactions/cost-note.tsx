import { useEffect, useState, type ReactNode } from 'react'
import { t } from '#ui/text.ts'
import { formatJoy } from '../money.ts'
import styles from './cost-note.module.css'
import type { Quote } from './cost.ts'
import { quoteTransaction, type Build } from './run.ts'

const PAUSE_MS = 250

function partsOf({ payment, deposit, stake, storageFee, fee, refund }: Quote): string[] {
  const parts: [bigint, (amount: string) => string][] = [
    [payment, (amount) => t`Amount ${amount}`],
    [fee, (amount) => t`Fee ${amount}`],
    [storageFee, (amount) => t`Storage ${amount}`],
    [deposit, (amount) => t`Deposit ${amount}, returned when you delete it`],
    [stake, (amount) => t`Stake ${amount}, locked in your account`],
    [refund, (amount) => t`You get ${amount} back`],
  ]
  return parts.filter(([amount]) => amount).map(([amount, words]) => words(formatJoy(amount)))
}

/**
 * What a transaction will cost, and any shortfall. It is priced anew whenever `of` changes, and says nothing while
 * that is null or cannot be built: the reason shows on sending.
 */
export function CostNote({ of: build }: { of: Build | null }): ReactNode {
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

  return (
    <div className={styles.note} aria-live="polite">
      {quote && <p>{partsOf(quote).join(' · ')}</p>}
      {quote?.problem && <p className={styles.problem}>{quote.problem}</p>}
    </div>
  )
}
