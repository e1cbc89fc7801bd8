/** Reports of posts. Only the moderators of a post's category, and the lead, see them. */
import { GraphQLError } from 'graphql'
import { sql } from 'kysely'
import { accountOf, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import type { ListArgs, Row } from '../graphql/reader.ts'
import { dismissReports, fileReport, openReports, REPORT_LIMITS, type Report } from '../reports/reports.ts'
import { moderatedCategoryIds } from './moderators.ts'

const typeDefs = /* GraphQL */ `
  type Report {
    reporter: Membership!
    rationale: String!
    createdAt: DateTime!
  }

  type ReportedForumPost {
    post: ForumPost!
    "The first ${REPORT_LIMITS.listed} that are open."
    reports: [Report!]!
  }

  extend type Query {
    "Visible posts with open reports, where the signed-in member moderates. Those that have waited longest come first."
    reportedForumPosts(offset: Int, limit: Int): [ReportedForumPost!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    reportForumPost(postId: ID!, rationale: String!): Boolean! @access(to: ACCOUNT)
    "For a moderator of the post's category."
    dismissForumPostReports(postId: ID!): Boolean! @access(to: ACCOUNT)
  }
`

const subjectOf = ({ id }: Row) => ({ entity: 'ForumPost', subjectId: id }) as const

async function visiblePost({ reader }: Context, id: string): Promise<Row> {
  const post = await reader.byId('ForumPost', id)
  if (!post?.isVisible) throw badInput('There is no such post, or it has been removed')
  return post
}

async function reportedForumPosts(_: unknown, page: ListArgs, context: Context): Promise<Row[]> {
  accountOf(context)
  const where = { isVisible_eq: true, thread: { category: { id_in: await moderatedCategoryIds(context) } } }
  const open = sql`select subject_id, min(created_at) as since from report
    where entity = 'ForumPost' and dismissed_at is null group by subject_id`
  return context.reader.list(
    'ForumPost',
    { ...page, where },
    { join: sql`join (${open}) reported on reported.subject_id = t.id`, best: sql`reported.since` },
  )
}

async function reportForumPost(
  _: unknown,
  { postId, rationale }: { postId: string; rationale: string },
  context: Context,
): Promise<boolean> {
  const { id: accountId, visitorIdHash } = accountOf(context)
  const subject = subjectOf(await visiblePost(context, postId))
  await fileReport(context.db, { accountId, visitorIdHash }, subject, rationale, { replaces: true })
  return true
}

async function dismissForumPostReports(_: unknown, { postId }: { postId: string }, context: Context): Promise<boolean> {
  const { membershipId } = accountOf(context)
  const post = await visiblePost(context, postId)
  const thread = await context.reader.byId('ForumThread', post.threadId as string)
  if (!(await moderatedCategoryIds(context)).includes(thread?.categoryId as string))
    throw new GraphQLError('Only a moderator of its category may do this', { extensions: { code: 'FORBIDDEN' } })
  await dismissReports(context.db, subjectOf(post), membershipId)
  return true
}

const resolvers = {
  Report: {
    reporter: ({ reporterId }: Report, _: unknown, { reader }: Context) => reader.byId('Membership', reporterId!),
  },
  ReportedForumPost: {
    post: (post: Row) => post,
    reports: (post: Row, _: unknown, { db }: Context) => openReports(db, subjectOf(post)),
  },
  Query: { reportedForumPosts },
  Mutation: { reportForumPost, dismissForumPostReports },
}

export const forumReportsApi = { typeDefs, resolvers }
