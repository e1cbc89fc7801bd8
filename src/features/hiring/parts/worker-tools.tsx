/** What a lead does about a worker. */
import { Coins, Gavel, LockOpen, UserX } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { AmountField } from '#client/amount-field.tsx'
import { config } from '#client/config.ts'
import { ToolMenu } from '#client/dialog-openers.tsx'
import { formatJoy } from '#client/money.ts'
import { Select } from '#ui/field.tsx'
import { formatDuration } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { Worker } from '../group-queries.ts'
import { announceSlash } from '../operations/announce-slash.ts'
import { changeReward } from '../operations/change-reward.ts'
import { dismiss, dismissalInput } from '../operations/dismiss.ts'
import { amountBetween, reasonText, rewardInput } from '../operations/inputs.ts'
import { lowerStake } from '../operations/lower-stake.ts'
import { slash } from '../operations/slash.ts'
import { DAY_MS, weeklyReward } from '../words.ts'
import { ReasonField } from './reason-field.tsx'

interface Props {
  worker: Worker
}

const COUNTDOWNS = [DAY_MS / 1440, DAY_MS / 24, DAY_MS, 3 * DAY_MS, 7 * DAY_MS, 14 * DAY_MS]

function RewardDialog({ worker }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Change the reward of ${worker.membership.handle}`}
      description={t`The weekly reward now: ${weeklyReward(worker.rewardPerBlock)}. The new one counts for all the time since the last payday.`}
      submitLabel={t`Change reward`}
      done={t`The reward is changed.`}
      schema={z.object({ reward: rewardInput })}
      build={({ reward }) => changeReward(worker, reward)}
    >
      {(bind) => <AmountField {...bind('reward')} label={t`Reward in JOY a week`} hint={t`Blank for no reward.`} />}
    </ActionDialog>
  )
}

function LowerStakeDialog({ worker }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Lower the stake of ${worker.membership.handle}`}
      description={t`It is ${formatJoy(worker.stake)} now. What you unlock stays theirs, and some stake must remain.`}
      submitLabel={t`Lower stake`}
      done={t`The stake is lowered.`}
      schema={z.object({ amount: amountBetween(1n, BigInt(worker.stake) - 1n) })}
      build={({ amount }) => lowerStake(worker, amount)}
    >
      {(bind) => <AmountField {...bind('amount')} label={t`JOY to unlock`} />}
    </ActionDialog>
  )
}

function SlashDialog({ worker, isAnnounced }: Props & { isAnnounced?: boolean }): ReactNode {
  const [{ handle }, stake] = [worker.membership, formatJoy(worker.stake)]
  const amount = amountBetween(1n, BigInt(worker.stake))
  const wording = isAnnounced
    ? {
        title: t`Announce a slash of ${handle}`,
        description: t`They are told now, and you can pause or cancel it. When it is due, you carry it out. Their stake is ${stake}.`,
        submitLabel: t`Announce`,
        done: t`The slash is announced.`,
      }
    : {
        title: t`Slash ${handle} now?`,
        description: t`This destroys part of their stake of ${stake}, and cannot be undone.`,
        submitLabel: t`Slash`,
        done: t`The stake is slashed.`,
      }
  return (
    <ActionDialog
      {...wording}
      schema={z.object({ amount, reason: reasonText, countdown: z.optional(z.string()) })}
      build={({ countdown, ...input }) =>
        countdown ? announceSlash(worker, { ...input, countdown }) : slash(worker, input)
      }
    >
      {(bind) => (
        <>
          <AmountField {...bind('amount')} label={t`Amount in JOY`} />
          {isAnnounced && (
            <Select
              name="countdown"
              label={t`Countdown`}
              hint={t`A worker who leaves before it ends keeps their stake.`}
              defaultValue={3 * DAY_MS}
            >
              {COUNTDOWNS.map((length) => (
                <option key={length} value={length}>
                  {formatDuration(length)}
                </option>
              ))}
            </Select>
          )}
          <ReasonField bind={bind} />
        </>
      )}
    </ActionDialog>
  )
}

function DismissDialog({ worker }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Dismiss ${worker.membership.handle}?`}
      description={t`The role ends at once. Their stake of ${formatJoy(worker.stake)} is unlocked, less any penalty. This cannot be undone.`}
      submitLabel={t`Dismiss`}
      done={t`The worker is dismissed.`}
      schema={dismissalInput(BigInt(worker.stake))}
      build={(input) => dismiss(worker, input)}
    >
      {(bind) => (
        <>
          <AmountField {...bind('penalty')} label={t`Penalty in JOY`} hint={t`Optional. It is destroyed.`} />
          <ReasonField bind={bind} />
        </>
      )}
    </ActionDialog>
  )
}

export default function WorkerTools({ worker }: Props): ReactNode {
  const [hasStake, isStaying] = [BigInt(worker.stake) > 0n, worker.status.__typename === 'WorkerStatusActive']
  const tools = [
    { label: t`Change reward`, icon: Coins, dialog: <RewardDialog worker={worker} /> },
    hasStake && isStaying && { label: t`Lower stake`, icon: LockOpen, dialog: <LowerStakeDialog worker={worker} /> },
    hasStake &&
      config.gatewayFeatures && {
        label: t`Announce a slash`,
        icon: Gavel,
        dialog: <SlashDialog worker={worker} isAnnounced />,
      },
    hasStake && { label: t`Slash now`, icon: Gavel, dialog: <SlashDialog worker={worker} /> },
    { label: t`Dismiss`, icon: UserX, dialog: <DismissDialog worker={worker} /> },
  ]
  return <ToolMenu label={t`Manage ${worker.membership.handle}`} tools={tools} />
}
