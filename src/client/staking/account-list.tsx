import { LockOpen, Undo2 } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import { rivalLock } from '#protocol/chain/funds.ts'
import { Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { ActionButton } from '../action-button.tsx'
import { Loaded } from '../loaded.tsx'
import { formatJoy } from '../money.ts'
import type { Report } from '../transactions/run.ts'
import { chain } from '../workers.ts'
import { ownAccounts, withHoldings, type StakingAccount } from './accounts.ts'
import { releasable, release } from './release.ts'

function describe({ kind, data, locks }: StakingAccount): string {
  const stake = rivalLock(locks)?.amount
  if (kind !== 'extra') return t`Its stake has ended, but ${formatJoy(data.feeFrozen)} is still locked for staking.`
  return stake
    ? t`It holds ${formatJoy(data.free)}, of which ${formatJoy(stake)} is staked.`
    : t`It holds ${formatJoy(data.free)}, and none of it is staked.`
}

function Account({ account, onChange }: { account: StakingAccount; onChange: () => void }): ReactNode {
  const [isExtra, amount] = [account.kind === 'extra', releasable(account)]
  async function act(report: Report): Promise<void> {
    await release(account, report)
    showToast(isExtra ? t`The JOY is back in your main account.` : t`It is unlocked.`)
    onChange()
  }

  return (
    <ListItem>
      <Row justify="space-between">
        <Stack gap={1}>
          <h3>{account.name}</h3>
          <p>{describe(account)}</p>
          <Muted>{account.address}</Muted>
        </Stack>
        {amount > 0n && (
          <ActionButton icon={isExtra ? Undo2 : LockOpen} action={act}>
            {isExtra ? t`Move ${formatJoy(amount)} back` : t`Unlock`}
          </ActionButton>
        )}
      </Row>
    </ListItem>
  )
}

async function accountsInUse(memberId: string): Promise<StakingAccount[]> {
  return (await withHoldings(await chain.open(), await ownAccounts())).filter((account) =>
    account.kind === 'extra'
      ? account.data.free > 0n
      : account.binding?.memberId === BigInt(memberId) && releasable(account) > 0n,
  )
}

/** JOY that staking has put outside the member's main account, or left locked. Most members have none, and see nothing. */
export function StakingAccounts({ memberId }: { memberId: string }): ReactNode {
  return (
    <Loaded load={useCallback(() => accountsInUse(memberId), [memberId])} skeleton={null} isLive>
      {(accounts, reload) =>
        accounts.length > 0 && (
          <Section title={t`Staking accounts`}>
            <List>
              {accounts.map((account) => (
                <Account key={account.address} account={account} onChange={reload} />
              ))}
            </List>
            {accounts.some(({ kind }) => kind === 'extra') && (
              <Muted>{t`An account holds one stake, so further ones go into extra accounts. Your recovery phrase restores them too.`}</Muted>
            )}
          </Section>
        )
      }
    </Loaded>
  )
}
