/** An opening's stages and its cap on applicants, as its lead set them by remark. */
import { sql } from 'kysely'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { admit, type Entrant } from '#protocol/hiring/ranking.ts'
import { beginReview, expiryOf, readRules, rulesFrom, type OpeningRules } from '#protocol/hiring/stages.ts'
import { idInGroup } from '#protocol/ids.ts'
import { refuseRules, type SetOpeningRules } from '#protocol/remarks/hiring.ts'
import type { Database } from '../../../db/tables.ts'
import type { EventContext } from '../../handler.ts'
import { find, update, upsert } from '../../rows.ts'

export const IS_PENDING = sql<boolean>`status ->> 'isTypeOf' = 'ApplicationStatusPending'`

const dateOf = (time: number | null): Date | null => (time === null ? null : new Date(time))

const saveRules = (db: Database, openingId: string, rules: OpeningRules): Promise<void> =>
  upsert(db, 'OpeningPolicy', openingId, {
    ...rules,
    startsAt: dateOf(rules.startsAt),
    closesAt: dateOf(rules.closesAt),
    expiresAt: dateOf(expiryOf(rules)),
    reviewLength: rules.reviewLength === null ? null : BigInt(rules.reviewLength),
  })

/** The council's opening for a lead is not the lead's to rule. */
async function ownOpening({ db, block }: EventContext, group: Group, openingId?: bigint): Promise<string | undefined> {
  const opening = await db
    .selectFrom('WorkingGroupOpening')
    .select(['id', 'type', 'status'])
    .where((where) => where.and(openingId === undefined ? { inBlock: block } : { id: idInGroup(group, openingId) }))
    .where('groupId', '=', group)
    .orderBy('runtimeId', 'desc')
    .executeTakeFirst()
  return opening?.type === 'REGULAR' && opening.status.isTypeOf === 'OpeningStatusOpen' ? opening.id : undefined
}

export async function setRules(context: EventContext, group: Group, remark: SetOpeningRules): Promise<void> {
  const { db, time } = context
  const id = await ownOpening(context, group, remark.openingId)
  if (!id) return
  const applications = db.selectFrom('WorkingGroupApplication').select('id').where('openingId', '=', id).limit(1)
  const isUntouched = !(await find(db, 'OpeningPolicy', id)) && !(await applications.executeTakeFirst())
  if (!refuseRules(remark, isUntouched, time.getTime())) await saveRules(db, id, rulesFrom(remark))
}

export async function closeApplications(context: EventContext, group: Group, openingId: bigint): Promise<void> {
  const { db, time } = context
  const id = await ownOpening(context, group, openingId)
  const rules = id && beginReview(readRules(await find(db, 'OpeningPolicy', id)), time.getTime())
  if (rules) await saveRules(db, id, rules)
}

/** Decides whether a new application is in the running, and whom it crowds out. */
export async function placeApplication(
  { db, time }: EventContext,
  openingId: string,
  entrant: Omit<Entrant, 'runtimeId'> & { id: string },
): Promise<void> {
  const rules = await find(db, 'OpeningPolicy', openingId)
  const opening = rules && (await find(db, 'WorkingGroupOpening', openingId))
  if (!opening) return
  const others = await db
    .selectFrom('WorkingGroupApplication')
    .select(['id', 'runtimeId', 'applicantId as memberId', 'stake'])
    .where('openingId', '=', openingId)
    .where('id', '!=', entrant.id)
    .where('exclusion', 'is', null)
    .where(IS_PENDING)
    .execute()
  const running = others.map((other) => ({ ...other, stake: BigInt(other.stake) }))
  const terms = { rules: readRules(rules), stake: BigInt(opening.stakeAmount), running }
  const admission = admit(terms, entrant, time.getTime())
  if (admission.exclusion) await update(db, 'WorkingGroupApplication', entrant.id, admission)
  else if (admission.crowdsOut)
    await update(db, 'WorkingGroupApplication', admission.crowdsOut.id, {
      exclusion: 'CROWDED_OUT',
      crowdedOutById: entrant.id,
    })
}
