/** Slashes that a lead announces by remark, before carrying them out on chain. A worker has one pending at a time. */
import type { Selectable } from 'kysely'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { afterStep, isDue, PENDING_STATES, readCountdown, remainingAt } from '#protocol/hiring/countdown.ts'
import { eventId, idInGroup } from '#protocol/ids.ts'
import { refuseSlash, SLASH_STEPS, type AnnounceSlash } from '#protocol/remarks/hiring.ts'
import type { Database, Tables } from '../../../db/tables.ts'
import { forEachGroup, type EventContext } from '../../handler.ts'
import { find, insert, update } from '../../rows.ts'

type Slash = Selectable<Tables['SlashNotice']>

const pendingSlash = (db: Database, workerId: string): Promise<Slash | undefined> =>
  db
    .selectFrom('SlashNotice')
    .selectAll()
    .where('workerId', '=', workerId)
    .where('state', 'in', PENDING_STATES)
    .executeTakeFirst()

const changeState = ({ db, time, block, index }: EventContext, slash: Slash, state: Slash['state']): Promise<void> =>
  update(db, 'SlashNotice', slash.id, {
    state,
    changedAt: time,
    changedIn: eventId(block, index),
    remaining: BigInt(remainingAt(readCountdown(slash), time.getTime())),
  })

export async function announceSlash(context: EventContext, group: Group, remark: AnnounceSlash): Promise<void> {
  const { db, time, block, index } = context
  const worker = await find(db, 'Worker', idInGroup(group, remark.workerId))
  if (!worker) return
  const refusal = refuseSlash(remark, {
    isOrdinary: worker.isActive && !worker.isLead,
    stake: BigInt(worker.stake),
    hasPendingSlash: (await pendingSlash(db, worker.id)) !== undefined,
  })
  if (refusal) return
  await insert(db, 'SlashNotice', {
    id: eventId(block, index),
    createdAt: time,
    workerId: worker.id,
    amount: BigInt(remark.amount),
    rationale: remark.rationale,
    state: 'RUNNING',
    changedAt: time,
    changedIn: eventId(block, index),
    remaining: remark.countdown,
  })
}

export async function changeSlash(context: EventContext, workerId: string, position: number): Promise<void> {
  const [slash, step] = [await pendingSlash(context.db, workerId), SLASH_STEPS[position]]
  const next = slash && step && afterStep(readCountdown(slash), step, context.time.getTime())
  if (next) await changeState(context, slash, next.state)
}

export const slashHandlers = forEachGroup((group) => {
  async function lapse(context: EventContext, { workerId }: { workerId: bigint }): Promise<void> {
    const slash = await pendingSlash(context.db, idInGroup(group, workerId))
    if (slash) await changeState(context, slash, 'LAPSED')
  }

  return {
    // One that comes early, or for another amount, is a slash of its own.
    async StakeSlashed(context, { workerId, requested }) {
      const slash = await pendingSlash(context.db, idInGroup(group, workerId))
      if (slash?.amount === String(requested) && isDue(readCountdown(slash), context.time.getTime()))
        await changeState(context, slash, 'DONE')
    },
    WorkerExited: lapse,
    TerminatedWorker: lapse,
  }
})
