import type { Hex } from '#protocol/bytes.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { idInGroup } from '#protocol/ids.ts'
import { decodeRemark, type Remark } from '#protocol/remarks/envelope.ts'
import type { Database } from '../db/tables.ts'
import { forEachGroup, type EventContext, type Handlers } from './handler.ts'
import { find } from './rows.ts'

/** A worker who acts. `id` is the `Worker` row's. */
export interface Actor {
  id: string
  group: Group
  isLead: boolean
}

/** Without an id, the group's lead. A lead who signs as a worker is still the lead. */
export async function actorIn(db: Database, group: Group, workerId?: bigint): Promise<Actor> {
  const leadId = (await find(db, 'WorkingGroup', group))?.leaderId ?? ''
  const id = workerId === undefined ? leadId : idInGroup(group, workerId)
  return { id, group, isLead: id === leadId }
}

/** Handlers for one area of Tributary's own remarks (`protocol/remarks`), by who sent them. */
export function ownRemarkHandlers<Area extends keyof Remark>(
  area: Area,
  from: {
    member?: (context: EventContext, remark: NonNullable<Remark[Area]>, memberId: string) => Promise<unknown>
    worker?: (context: EventContext, remark: NonNullable<Remark[Area]>, actor: Actor) => Promise<unknown>
  },
): Handlers {
  async function fromWorker(context: EventContext, group: Group, msg: Hex, workerId?: bigint): Promise<void> {
    const remark = decodeRemark(msg)?.[area]
    if (remark) await from.worker?.(context, remark, await actorIn(context.db, group, workerId))
  }

  return {
    async 'members.MemberRemarked'(context, { memberId, msg }) {
      const remark = decodeRemark(msg)?.[area]
      if (remark) await from.member?.(context, remark, String(memberId))
    },
    ...forEachGroup((group) => ({
      LeadRemarked: (context, { msg }) => fromWorker(context, group, msg),
      WorkerRemarked: (context, { workerId, msg }) => fromWorker(context, group, msg, workerId),
    })),
  }
}
