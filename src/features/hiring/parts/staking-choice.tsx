import { useState, type ReactNode } from 'react'
import { formatJoy } from '#client/money.ts'
import { FEE_RESERVE, type StakingAccount } from '#client/staking/accounts.ts'
import { stakingConflict } from '#protocol/applying.ts'
import { Select } from '#ui/field.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { CONFLICTS } from '../operations/apply.ts'

interface Props {
  name: string
  accounts: StakingAccount[]
  memberId: bigint
  stake: bigint
}

const isUnused = ({ kind, data }: StakingAccount): boolean => kind === 'extra' && !data.free

function hintFor({ kind, binding, data }: StakingAccount, stake: bigint): string {
  if (kind === 'main') return t`The stake is locked there, and does not leave your account.`
  return [
    data.free < stake + FEE_RESERVE && t`What it lacks is moved there from your main account.`,
    kind === 'extra' && t`It is yours, from the same recovery phrase, and its JOY can be moved back.`,
    !binding && t`Preparing it takes two more steps, which you are asked to confirm.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** Chooses the first account that has the stake and may lock it. One that may not is named, with the reason. */
export function StakingChoice({ name, accounts, memberId, stake }: Props): ReactNode {
  const [wanted, setWanted] = useState('')
  const shown = accounts.filter((account) => !isUnused(account) || account === accounts.find(isUnused))
  const suitable = shown.filter((account) => !stakingConflict(account, memberId))
  const chosen =
    suitable.find(({ address }) => address === wanted) ??
    suitable.find(({ data }) => data.free >= stake + FEE_RESERVE / 2n) ??
    suitable[0]

  return (
    <Stack gap={1}>
      {chosen ? (
        <Select
          name={name}
          label={t`Stake from`}
          hint={hintFor(chosen, stake)}
          value={chosen.address}
          onChange={({ target }) => setWanted(target.value)}
        >
          {suitable.map(({ address, name, data }) => (
            <option key={address} value={address}>{t`${name} (${formatJoy(data.free, 'floor')})`}</option>
          ))}
        </Select>
      ) : (
        <Notice tone="warning">{t`None of your accounts can take this stake. Withdraw another application, or add an account to your extension.`}</Notice>
      )}
      {shown.map((account) => {
        const conflict = stakingConflict(account, memberId)
        return conflict && <Muted key={account.address}>{CONFLICTS[conflict](account.name)}</Muted>
      })}
    </Stack>
  )
}
