/** What is decided at the gateway. Videos and channels are hidden and restored on chain, and `handlers.ts` hears of it. */
import { sql } from 'kysely'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import type { NotificationKind } from '#protocol/notifications.ts'
import type { Database } from '../db/tables.ts'
import { forbidden, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import { announce } from '../live-updates.ts'
import { member, notifyOf } from '../notifications/notify.ts'
import { setExcluded } from '../operator/exclusions.ts'
import { isAbout, reasonIn, type Subject } from '../reports/reports.ts'
import { claim, release } from './claims.ts'
import { ownerOf, recordDecision, STANDING_HIDINGS, thisMoment } from './decisions.ts'
import { deskOf, type Desk } from './desk.ts'
import { ensureMayHide } from './powers.ts'
import { FOR_THE_DESK, subjectOf, type ItemInput } from './queue-api.ts'
import { findCases, type Case } from './queue.ts'
import type { Verdict } from './tables.ts'

const typeDefs = /* GraphQL */ `
  extend type Mutation {
    "For ${CURATION_LIMITS.claimMinutes} minutes, all of them or none. With \`takeOver\`, the content lead takes a colleague's."
    claimCurationCases(items: [CurationItemInput!]!, takeOver: Boolean! = false): Boolean! ${FOR_THE_DESK}
    releaseCurationCases(items: [CurationItemInput!]!): Boolean! ${FOR_THE_DESK}
    "Closes all but an appeal, and leaves the item as it is. Like the next two, it returns how many it changed."
    dismissCurationCases(items: [CurationItemInput!]!, rationale: String!): Int! ${FOR_THE_DESK}
    "The owner is told the reason. It takes the permission that restoring would."
    rejectAppeals(items: [CurationItemInput!]!, rationale: String!): Int! @access(to: CURATOR)
    "Excludes comments at this gateway, or restores those that a curator hid. It takes the permission to hide their videos."
    setCommentsHidden(ids: [String!]!, isHidden: Boolean!, rationale: String!): Int! @access(to: CURATOR)
  }
`

interface Args {
  items: ItemInput[]
  rationale: string
}

/** In a fixed order, so that two colleagues cannot each wait for the other. */
async function onDesk(context: Context, items: ItemInput[]): Promise<{ desk: Desk; subjects: Subject[] }> {
  if (items.length > CURATION_LIMITS.items) throw badInput(`At most ${CURATION_LIMITS.items} items are taken at once`)
  const desk = await deskOf(context)
  const subjects = await findCases(context.db, desk, items.map(subjectOf))
  if (subjects.length < new Set(items.map(({ kind, id }) => `${kind}:${id}`)).size)
    throw badInput('One of these is gone, or is not yours to moderate')
  return { desk, subjects }
}

const NOTICES: Partial<Record<`${Subject['entity']} ${Verdict}`, NotificationKind>> = {
  'Comment HIDDEN': 'commentHidden',
  'Comment RESTORED': 'commentRestored',
  'Comment APPEAL_REJECTED': 'commentAppealRejected',
  'Video APPEAL_REJECTED': 'videoAppealRejected',
  'Channel APPEAL_REJECTED': 'channelAppealRejected',
}

/** `apply` sees an item as it is once it has been claimed, and says whether there was anything to decide. */
async function decide(
  context: Context,
  { items, rationale: text }: Args,
  verdict: Verdict,
  apply: (item: Case, tx: Database, rationale: string) => boolean | Promise<boolean>,
): Promise<number> {
  const rationale = reasonIn(text, 'A decision')
  const { desk, subjects } = await onDesk(context, items)
  if (verdict !== 'DISMISSED') await ensureMayHide(context, subjects)

  return context.db.transaction().execute(async (tx) => {
    for (const subject of subjects) await claim(tx, subject, desk.memberId)
    let count = 0
    for (const item of await findCases(tx, desk, subjects)) {
      await release(tx, item, desk.memberId)
      if (!(await apply(item, tx, rationale))) continue
      const [occasion, kind] = [thisMoment(), NOTICES[`${item.entity} ${verdict}`]]
      await recordDecision(tx, occasion, item, { verdict, rationale, deciderId: desk.memberId })
      if (kind)
        await notifyOf(tx, occasion, kind, {
          to: member(await ownerOf(tx, item)),
          subjectId: item.subjectId,
          reason: rationale,
        })
      count++
    }
    return count
  })
}

async function ensureHiddenByCurator(tx: Database, subject: Subject): Promise<void> {
  const { rows } = await sql`select from (${STANDING_HIDINGS}) standing where ${isAbout(subject)}`.execute(tx)
  if (!rows.length) throw forbidden('The gateway’s operator hid this comment, and only they can restore it')
}

const Mutation = {
  async claimCurationCases(_: unknown, { items, takeOver }: Args & { takeOver: boolean }, context: Context) {
    if (takeOver && !context.rights.has('CONTENT_LEAD')) throw forbidden('Only the content lead takes over a claim')
    const { desk, subjects } = await onDesk(context, items)
    await context.db.transaction().execute(async (tx) => {
      for (const subject of subjects) await claim(tx, subject, desk.memberId, takeOver)
    })
    return true
  },

  async releaseCurationCases(_: unknown, { items }: Args, context: Context) {
    const { desk, subjects } = await onDesk(context, items)
    for (const subject of subjects) await release(context.db, subject, desk.memberId)
    return true
  },

  dismissCurationCases: (_: unknown, args: Args, context: Context) =>
    decide(
      context,
      args,
      'DISMISSED',
      (item) => item.reportCount > 0 || item.watchedPatterns.length > 0 || item.isNewUpload,
    ),

  rejectAppeals: (_: unknown, args: Args, context: Context) =>
    decide(context, args, 'APPEAL_REJECTED', ({ hasAppeal }) => hasAppeal),

  setCommentsHidden(
    _: unknown,
    { ids, isHidden, rationale }: { ids: string[]; isHidden: boolean; rationale: string },
    context: Context,
  ) {
    const items = ids.map((id) => ({ kind: 'Comment' as const, id }))
    return decide(context, { items, rationale }, isHidden ? 'HIDDEN' : 'RESTORED', async (item, tx, reason) => {
      const isChanged = (await setExcluded(tx, 'Comment', [item.subjectId], isHidden, reason)).length > 0
      if (isChanged && !isHidden) await ensureHiddenByCurator(tx, item)
      if (isChanged) await announce(tx, 'entities')
      return isChanged
    })
  },
}

export const curationActionsApi = { typeDefs, resolvers: { Mutation } }
