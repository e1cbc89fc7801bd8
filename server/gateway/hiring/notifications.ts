/** Who is told of what happens in the working groups. These run after the handlers that write the rows. */
import { sql } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { eventId, idInGroup } from '#protocol/ids.ts'
import type { NotificationKind } from '#protocol/notifications.ts'
import { forEachGroup, type EventContext } from '../indexer/handler.ts'
import { find } from '../indexer/rows.ts'
import { member, notify, type Audience } from '../notifications/notify.ts'

const EVERYONE: Audience = sql`true`

const applicantsTo = (openingId: string, outcome: 'Accepted' | 'Rejected' | 'Cancelled'): Audience =>
  sql`account.membership_id in (select applicant_id from working_group_application where opening_id = ${openingId} and status ->> 'isTypeOf' = ${`ApplicationStatus${outcome}`})`

const SLASH_KINDS = { RUNNING: 'slashResumed', PAUSED: 'slashPaused', CANCELLED: 'slashCancelled' } as const

async function tellWorker(context: EventContext, kind: NotificationKind, id: string, reason?: string): Promise<void> {
  const worker = await find(context.db, 'Worker', id)
  await notify(context, kind, { to: member(worker?.membershipId), subjectId: id, reason })
}

/** Tells the worker if this remark announced a slash or changed one. */
async function remarked(context: EventContext): Promise<void> {
  const id = eventId(context.block, context.index)
  const slashes = context.db.selectFrom('SlashNotice').selectAll().where('changedIn', '=', id)
  const slash = await slashes.executeTakeFirst()
  if (!slash) return
  const kind = slash.id === id ? 'slashAnnounced' : SLASH_KINDS[slash.state as keyof typeof SLASH_KINDS]
  await tellWorker(context, kind, slash.workerId, slash.rationale)
}

export const hiringNotificationHandlers = forEachGroup((group) => {
  const toWorker =
    (kind: NotificationKind) =>
    (context: EventContext, { workerId, rationale }: { workerId: bigint; rationale?: Hex | null }) =>
      tellWorker(context, kind, idInGroup(group, workerId), hexToText(rationale ?? '0x'))

  async function leadMemberId({ db }: EventContext): Promise<string | undefined> {
    const leaderId = (await find(db, 'WorkingGroup', group))?.leaderId
    return leaderId ? (await find(db, 'Worker', leaderId))?.membershipId : undefined
  }

  return {
    async OpeningAdded(context, { openingId }) {
      const about = { subjectId: idInGroup(group, openingId), actorId: await leadMemberId(context) }
      await notify(context, 'newOpening', { ...about, to: EVERYONE })
    },

    async AppliedOnOpening(context, { params, applicationId }) {
      const [id, subjectId] = [idInGroup(group, applicationId), idInGroup(group, params.openingId)]
      const crowdedOut = sql`select applicant_id from working_group_application where crowded_out_by_id = ${id}`
      await notify(context, 'applicationCrowdedOut', { to: sql`account.membership_id in (${crowdedOut})`, subjectId })
      if ((await find(context.db, 'WorkingGroupApplication', id))?.exclusion)
        return notify(context, 'applicationExcluded', { to: member(String(params.memberId)), subjectId })
      const to = member(await leadMemberId(context))
      await notify(context, 'applicationReceived', { to, subjectId, actorId: params.memberId })
    },

    async OpeningFilled(context, { openingId }) {
      const subjectId = idInGroup(group, openingId)
      await notify(context, 'applicationAccepted', { to: applicantsTo(subjectId, 'Accepted'), subjectId })
      await notify(context, 'applicationRejected', { to: applicantsTo(subjectId, 'Rejected'), subjectId })
    },

    OpeningCanceled(context, { openingId }) {
      const subjectId = idInGroup(group, openingId)
      return notify(context, 'openingCancelled', { to: applicantsTo(subjectId, 'Cancelled'), subjectId })
    },

    // Only when a debt begins: it may then grow at every payday.
    async NewMissedRewardLevelReached(context, { workerId }) {
      const id = idInGroup(group, workerId)
      const [level, before] = await context.db
        .selectFrom('NewMissedRewardLevelReachedEvent')
        .select('newMissedRewardAmount as amount')
        .where('workerId', '=', id)
        .orderBy('createdAt', 'desc')
        .orderBy('inBlock', 'desc')
        .limit(2)
        .execute()
      if (level?.amount !== '0' && (before?.amount ?? '0') === '0') await tellWorker(context, 'rewardMissed', id)
    },

    WorkerRewardAmountUpdated: toWorker('rewardChanged'),
    StakeDecreased: toWorker('stakeLowered'),
    StakeSlashed: toWorker('stakeSlashed'),
    TerminatedWorker: toWorker('roleTerminated'),
    TerminatedLeader: toWorker('roleTerminated'),
    WorkerExited: toWorker('roleLeft'),
    LeadRemarked: remarked,
    WorkerRemarked: remarked,
  }
})
