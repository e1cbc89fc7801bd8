/** Reports of videos, channels and comments. The first two mutations are Orion's. */
import type { Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import { countUse } from '../rate-counts.ts'
import { MINUTE_MS } from '../time.ts'
import { fileReport, tooMany, type Filed } from './reports.ts'

const KINDS = { Video: 'videoId', Channel: 'channelId', Comment: 'commentId' } as const

type Kind = keyof typeof KINDS

const typeDefs = Object.entries(KINDS).map(
  ([entity, idName]) => /* GraphQL */ `
    type ${entity}ReportInfo {
      id: String!
      ${idName}: String!
      "False if this visitor had reported it before. The other fields are then those of the first report."
      created: Boolean!
      createdAt: DateTime!
      rationale: String!
    }

    extend type Mutation {
      "Curators see the reason, and nobody sees who gave it."
      report${entity}(${idName}: String!, rationale: String!): ${entity}ReportInfo! @access(to: SESSION)
    }
  `,
)

/** A new anonymous session is easily had, so these reports also count against the address. */
async function limitVisitors({ db, account, rateLimits, callerAddress }: Context): Promise<void> {
  if (account || !rateLimits || !callerAddress) return
  const { requests, minutes } = rateLimits.visitorReport
  const { count } = await countUse(db, ['visitorReport', callerAddress], minutes * MINUTE_MS)
  if (count > requests) throw tooMany('Too many reports have come from this address. Sign in, or try again later')
}

const report =
  (entity: Kind) =>
  async (_: unknown, args: Record<string, string>, context: Context): Promise<Filed> => {
    const { db, reader, account, visitorIdHash } = context
    const subjectId = args[KINDS[entity]]!
    const row = await reader.byId(entity, subjectId)
    if (!row || (entity === 'Comment' && row.status !== 'VISIBLE'))
      throw badInput(`There is no such ${entity.toLowerCase()}, or it has been removed`)
    await limitVisitors(context)
    const reporter = { visitorIdHash: visitorIdHash!, accountId: account?.id ?? null }
    return { ...args, ...(await fileReport(db, reporter, { entity, subjectId }, args.rationale!)) }
  }

export const reportsApi = {
  typeDefs: typeDefs.join('\n'),
  resolvers: {
    Mutation: { reportVideo: report('Video'), reportChannel: report('Channel'), reportComment: report('Comment') },
  },
}
