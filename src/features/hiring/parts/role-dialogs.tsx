/** What a worker does with their own role. */
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { AmountField } from '#client/amount-field.tsx'
import { amountInput } from '#client/amount.ts'
import { formatJoy } from '#client/money.ts'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import type { Worker } from '../group-queries.ts'
import { addStake } from '../operations/add-stake.ts'
import { accountInput, changeRewardAccount, changeRoleAccount } from '../operations/change-accounts.ts'
import { leaveRole, leavingInput } from '../operations/leave-role.ts'
import { formatBlocks } from '../words.ts'
import { ReasonField } from './reason-field.tsx'

const stakeInput = z.object({ amount: amountInput })

export function AddStakeDialog({ worker }: { worker: Worker }): ReactNode {
  return (
    <ActionDialog
      title={t`Add to your stake`}
      description={t`It is ${formatJoy(worker.stake)} now. What you add stays locked until you leave, or your stake is lowered for you.`}
      submitLabel={t`Add stake`}
      done={t`Your stake is raised.`}
      schema={stakeInput}
      build={({ amount }) => addStake(worker, amount)}
    >
      {(bind) => <AmountField {...bind('amount')} label={t`Amount in JOY`} />}
    </ActionDialog>
  )
}

export function AccountDialog({ worker, of }: { worker: Worker; of: 'role' | 'reward' }): ReactNode {
  const isRole = of === 'role'
  return (
    <ActionDialog
      title={isRole ? t`Change the role account` : t`Change the reward account`}
      description={
        isRole
          ? t`That account then acts in the role, and you need its key to work or to leave. Your main account can always take the role back.`
          : t`Your pay goes there from the next payday on.`
      }
      submitLabel={t`Change account`}
      done={t`The account is changed.`}
      schema={accountInput}
      build={({ account }) => (isRole ? changeRoleAccount : changeRewardAccount)(worker, account)}
    >
      {(bind) => (
        <TextField
          {...bind('account')}
          label={t`New account`}
          hint={t`An address, or a member’s handle.`}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
        />
      )}
    </ActionDialog>
  )
}

export function LeaveDialog({ worker }: { worker: Worker }): ReactNode {
  return (
    <ActionDialog
      title={t`Leave this role?`}
      description={t`Your stake unlocks in ${formatBlocks(worker.application.opening.unstakingPeriod)}. Until then you are paid, and can be slashed. Pay that the budget cannot make up by then is lost. This cannot be undone.`}
      submitLabel={t`Give notice`}
      done={t`You have given notice.`}
      schema={leavingInput}
      build={({ reason }) => leaveRole(worker, reason)}
    >
      {(bind) => <ReasonField bind={bind} isOptional />}
    </ActionDialog>
  )
}
