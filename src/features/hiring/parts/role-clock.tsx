import { useCallback, useEffect, type ReactNode } from 'react'
import { Loaded } from '#client/loaded.tsx'
import { formatJoy } from '#client/money.ts'
import { showWhenIndexed } from '#client/transactions/wait-for-index.ts'
import { chain } from '#client/workers.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import type { Worker } from '../group-queries.ts'
import { formatBlocks, formatMoment, groupOf } from '../words.ts'

/** Lengths are in blocks. */
interface Clock {
  /** The last block that changed the role by itself: a payday, or its end. */
  lastChange: number
  payment: { amount: bigint; wait: number } | null
  leaving: { wait: number; length: number; endsAt: number } | null
}

/** A group pays at each multiple of its period, for the blocks worked since the last. */
async function readClock(group: Group, workerId: number): Promise<Clock> {
  const { read, constant } = await chain.open()
  const [block, period, worker] = await Promise.all([
    read('system.number'),
    constant(`${group}.rewardPeriod`),
    read(`${group}.workerById`, BigInt(workerId)),
  ])
  if (!worker) return { lastChange: block, payment: null, leaving: null }
  const { rewardPerBlock, createdAt, startedLeavingAt, jobUnstakingPeriod: length } = worker
  const lastPayday = block - (block % period)
  const [payday, end] = [lastPayday + period, (startedLeavingAt ?? Infinity) + length]
  const amount = (rewardPerBlock ?? 0n) * BigInt(Math.min(period, payday - createdAt))
  const wait = Math.max(end - block, 1)
  return {
    lastChange: lastPayday,
    payment: amount && payday < end ? { amount, wait: payday - block } : null,
    leaving: startedLeavingAt === null ? null : { wait, length, endsAt: Date.now() + wait * BLOCK_MS },
  }
}

function Times({ lastChange, payment, leaving }: Clock): ReactNode {
  useEffect(() => void showWhenIndexed(lastChange), [lastChange])
  return (
    <>
      {payment && <p>{t`Next payment: ${formatJoy(payment.amount)} in about ${formatBlocks(payment.wait)}.`}</p>}
      {leaving && (
        <Progress
          label={t`Your stake unlocks in about ${formatBlocks(leaving.wait)}`}
          fraction={1 - leaving.wait / leaving.length}
          detail={formatMoment(leaving.endsAt)}
        />
      )}
    </>
  )
}

/** What comes next for a role, counted in the chain's own blocks. */
export function RoleClock({ worker }: { worker: Worker }): ReactNode {
  const [group, { runtimeId }] = [groupOf(worker), worker]
  // Giving notice must show at once, not at the next reading.
  return (
    <Loaded
      key={worker.status.__typename}
      load={useCallback(() => readClock(group, runtimeId), [group, runtimeId])}
      skeleton={null}
      isLive
    >
      {(clock) => <Times {...clock} />}
    </Loaded>
  )
}
