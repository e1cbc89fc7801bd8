/** The owner's side: what was decided about their content, and appeals. It says nothing of reports. */
import { sql } from 'kysely'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { reasonIn } from '../reports/reports.ts'
import { STANDING_HIDINGS, type Decision } from './decisions.ts'
import { pageOf } from './queue-api.ts'
import { SUBJECT_FIELDS, subjectResolvers } from './subject-fields.ts'

const typeDefs = /* GraphQL */ `
  type CurationNotice {
    id: String!
    ${SUBJECT_FIELDS}
    "HIDDEN, RESTORED or FILES_DELETED."
    verdict: CurationVerdict!
    rationale: String!
    createdAt: DateTime!
    "Whether the item is hidden by this decision now."
    isInForce: Boolean!
    appeal: CurationNoticeAppeal
  }

  type CurationNoticeAppeal {
    text: String!
    createdAt: DateTime!
    "RESTORED or APPEAL_REJECTED. Null while it waits."
    outcome: CurationVerdict
    answer: String
  }

  extend type Query {
    "Decisions on the member's videos, channels and comments, newest first."
    curationNotices(offset: Int! = 0, limit: Int! = 100): [CurationNotice!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    "Puts the item back in the curators' queue. A decision that is in force is appealed once."
    appealCurationNotice(noticeId: String!, text: String!): Boolean! @access(to: ACCOUNT)
  }
`

const IS_IN_FORCE = sql<boolean>`exists (select from (${STANDING_HIDINGS}) standing where standing.id = notice.id)
  and case entity
    when 'Video' then exists (select from video where id = subject_id)
    when 'Channel' then exists (select from channel where id = subject_id)
    else exists (select from comment where id = subject_id and is_excluded and status = 'VISIBLE')
  end`

const noticesOf = ({ db, reader }: Context) =>
  db
    .selectFrom('curationDecision as notice')
    .selectAll()
    .select(IS_IN_FORCE.as('isInForce'))
    .where('ownerId', '=', reader.viewer.memberId)
    .where('verdict', 'in', ['HIDDEN', 'RESTORED', 'FILES_DELETED'])

const resolvers = {
  CurationNotice: {
    ...subjectResolvers,
    appeal: ({ id }: Decision, _: unknown, { db, reader }: Context) =>
      reader.batched('appeal', id, async (ids) => {
        const appeals = await db
          .selectFrom('curationAppeal as appeal')
          .leftJoin('curationDecision', 'id', 'answerId')
          .select(['decisionId', 'text', 'appeal.createdAt', 'verdict as outcome', 'rationale as answer'])
          .where('decisionId', 'in', ids)
          .execute()
        return ids.map((each) => appeals.find(({ decisionId }) => decisionId === each) ?? null)
      }),
  },

  Query: {
    curationNotices(_: unknown, page: { offset: number; limit: number }, context: Context) {
      const [offset, limit] = pageOf(page)
      return noticesOf(context).orderBy('seq', 'desc').offset(offset).limit(limit).execute()
    },
  },

  Mutation: {
    async appealCurationNotice(_: unknown, { noticeId, text }: { noticeId: string; text: string }, context: Context) {
      ensureNoNul(noticeId)
      const notice = await noticesOf(context).where('id', '=', noticeId).executeTakeFirst()
      if (!notice) throw badInput('You have no such notice')
      if (!notice.isInForce) throw badInput('Only what is hidden now can be appealed')
      const filed = await context.db
        .insertInto('curationAppeal')
        .values({ decisionId: noticeId, accountId: context.account!.id, text: reasonIn(text, 'An appeal') })
        .onConflict((conflict) => conflict.doNothing())
        .returning('decisionId')
        .executeTakeFirst()
      if (!filed) throw badInput('This decision has been appealed already')
      return true
    },
  },
}

export const noticesApi = { typeDefs, resolvers }
