/** Reading the desk. */
import { sql } from 'kysely'
import { CURATION_LIMITS, REPORTABLE, type Reportable } from '#protocol/curation.ts'
import type { Context } from '../graphql/context.ts'
import { ensureBetween, ensureNoNul } from '../graphql/limits.ts'
import { isAbout, openReports, REPORT_LIMITS, type Subject } from '../reports/reports.ts'
import { ownerOf, type Decision } from './decisions.ts'
import { deskOf } from './desk.ts'
import { countCases, findCases, listCases, VIEWS, type Case, type Filter } from './queue.ts'
import { memberOrNull, SUBJECT_FIELDS, subjectResolvers } from './subject-fields.ts'
import { VERDICTS } from './tables.ts'

const [MAX_PAGE, MAX_OFFSET, LISTED_DECISIONS] = [100, 100_000_000, 20]

export const FOR_THE_DESK = '@access(to: [CURATOR, FORUM_MODERATOR])'

const typeDefs = /* GraphQL */ `
  enum CurationKind { ${REPORTABLE.join(' ')} }
  enum CurationView { ${Object.keys(VIEWS).join(' ')} }
  enum CurationClaimFilter { MINE UNCLAIMED }
  enum CurationVerdict { ${VERDICTS.join(' ')} }

  input CurationItemInput {
    kind: CurationKind!
    id: String!
  }

  "An item with all that is open about it."
  type CurationCase {
    id: String!
    ${SUBJECT_FIELDS}
    "Null if nothing about it is open."
    waitingSince: DateTime
    reportCount: Int!
    "The first ${REPORT_LIMITS.listed} that are open."
    reports: [CurationReport!]!
    hasAppeal: Boolean!
    appeal: CurationAppeal
    "The \`pattern\` of each watched word that it holds."
    watchedPatterns: [String!]!
    "A video of the last ${CURATION_LIMITS.recentDays} days on which nobody has decided."
    isNewUpload: Boolean!
    claimant: Membership
    claimExpiresAt: DateTime
    "The last ${LISTED_DECISIONS}, newest first."
    decisions: [CurationDecision!]!
    "Null for a curator group's channel and its videos."
    ownerRecord: CurationRecord
  }

  type CurationReport {
    rationale: String!
    createdAt: DateTime!
    isFromMember: Boolean!
    "Only for a forum post. Who reported content is told to nobody."
    reporter: Membership
  }

  type CurationAppeal {
    text: String!
    createdAt: DateTime!
  }

  type CurationDecision {
    id: String!
    ${SUBJECT_FIELDS}
    verdict: CurationVerdict!
    rationale: String!
    decider: Membership
    createdAt: DateTime!
  }

  "What has been decided about a member's content; or, in the case of a post, about their posts."
  type CurationRecord {
    member: Membership!
    "Counts of decisions. Hiding, deleting files and removing are sanctions."
    sanctions: Int!
    restorations: Int!
    dismissals: Int!
    "The last ${LISTED_DECISIONS} on their other items, dismissals left out."
    decisions: [CurationDecision!]!
  }

  type CurationCounts {
    all: Int!
    appeals: Int!
    reports: Int!
    watchedWords: Int!
    newUploads: Int!
  }

  extend type Query {
    "Appeals first, then the most reported, then watched words, then new uploads. \`text\` looks in titles, texts and handles."
    curationQueue(
      view: CurationView! = ALL
      kind: CurationKind
      claim: CurationClaimFilter
      text: String
      offset: Int! = 0
      limit: Int! = ${MAX_PAGE}
    ): [CurationCase!]! ${FOR_THE_DESK}
    curationCounts: CurationCounts! ${FOR_THE_DESK}
    "Any item that the caller moderates, in the queue or not."
    curationCase(item: CurationItemInput!): CurationCase ${FOR_THE_DESK}
  }
`

export interface ItemInput {
  kind: Reportable
  id: string
}

export function subjectOf({ kind, id }: ItemInput): Subject {
  ensureNoNul(id)
  return { entity: kind, subjectId: id }
}

export function pageOf({ offset, limit }: { offset: number; limit: number }): [offset: number, limit: number] {
  return [ensureBetween('offset', offset, 0, MAX_OFFSET), ensureBetween('limit', limit, 0, MAX_PAGE)]
}

const latestDecisions = ({ db }: Context) =>
  db.selectFrom('curationDecision').selectAll().orderBy('seq', 'desc').limit(LISTED_DECISIONS)

async function ownerRecord(subject: Case, _: unknown, context: Context): Promise<object | null> {
  const ownerId = await ownerOf(context.db, subject)
  if (!ownerId) return null
  const areTheirs = sql<boolean>`owner_id = ${ownerId} and (entity = 'ForumPost') = ${subject.entity === 'ForumPost'}`
  const counts = await context.db
    .selectFrom('curationDecision')
    .select([
      sql`count(*) filter (where verdict in ('HIDDEN', 'FILES_DELETED', 'REMOVED'))::integer`.as('sanctions'),
      sql`count(*) filter (where verdict = 'RESTORED')::integer`.as('restorations'),
      sql`count(*) filter (where verdict = 'DISMISSED')::integer`.as('dismissals'),
    ])
    .where(areTheirs)
    .executeTakeFirstOrThrow()
  const others = sql<boolean>`${areTheirs} and verdict <> 'DISMISSED' and not (${isAbout(subject)})`
  return {
    ...counts,
    member: () => memberOrNull(context, ownerId),
    decisions: () => latestDecisions(context).where(others).execute(),
  }
}

const resolvers = {
  CurationCase: {
    ...subjectResolvers,
    ownerRecord,
    id: ({ entity, subjectId }: Case) => `${entity}:${subjectId}`,
    claimant: ({ claimantId }: Case, _: unknown, context: Context) => memberOrNull(context, claimantId),
    decisions: (subject: Case, _: unknown, context: Context) =>
      latestDecisions(context).where(isAbout(subject)).execute(),

    reports: async (subject: Case, _: unknown, context: Context) =>
      (await openReports(context.db, subject)).map(({ reporterId, ...report }) => ({
        ...report,
        isFromMember: reporterId !== null,
        reporter: () => (subject.entity === 'ForumPost' ? memberOrNull(context, reporterId) : null),
      })),

    appeal: (subject: Case, _: unknown, { db }: Context) =>
      db
        .selectFrom('curationAppeal as appeal')
        .innerJoin('curationDecision', 'id', 'decisionId')
        .select(['text', 'appeal.createdAt'])
        .where(isAbout(subject))
        .where('answerId', 'is', null)
        .orderBy('appeal.createdAt', 'desc')
        .executeTakeFirst(),
  },

  CurationDecision: {
    ...subjectResolvers,
    decider: ({ deciderId }: Decision, _: unknown, context: Context) => memberOrNull(context, deciderId),
  },

  Query: {
    curationQueue: async (_: unknown, args: Filter & { offset: number; limit: number }, context: Context) =>
      listCases(context.db, await deskOf(context), args, ...pageOf(args)),

    curationCounts: async (_: unknown, __: unknown, context: Context) => countCases(context.db, await deskOf(context)),

    curationCase: async (_: unknown, { item }: { item: ItemInput }, context: Context) =>
      (await findCases(context.db, await deskOf(context), [subjectOf(item)]))[0],
  },
}

export const queueApi = { typeDefs, resolvers }
