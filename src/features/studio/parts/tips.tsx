import { HandCoins } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { formatJoy } from '#client/money.ts'
import { chain } from '#client/workers.ts'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { buildWithdrawal, tipsOf, withdrawTips, type Earner } from '../operations/withdraw-tips.ts'

/** Shows only while the channel's account holds any. */
export function Tips({ id, rewardAccount }: Earner): ReactNode {
  const [amount, setAmount] = useState(0n)
  useEffect(() => {
    const reading = chain.open().then(({ read }) => tipsOf(read, { id, rewardAccount }))
    reading.then(setAmount, () => setAmount(0n))
  }, [id, rewardAccount])

  if (!amount) return null
  const button = (
    <ConfirmButton
      icon={HandCoins}
      question={t`Withdraw ${formatJoy(amount)}?`}
      description={t`It moves from the channel’s account to yours.`}
      confirmLabel={t`Withdraw`}
      cost={buildWithdrawal({ id, rewardAccount })}
      action={(report) => withdrawTips({ id, rewardAccount }, report).then(() => setAmount(0n))}
    >{t`Withdraw the tips`}</ConfirmButton>
  )
  return <Notice tone="success" action={button}>{t`The channel has ${formatJoy(amount)} in tips.`}</Notice>
}
