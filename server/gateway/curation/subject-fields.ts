/** The fields that say which item a case or a decision is about. */
import type { Reportable } from '#protocol/curation.ts'
import type { Context } from '../graphql/context.ts'
import type { Subject } from '../reports/reports.ts'

export const SUBJECT_FIELDS = /* GraphQL */ `
  kind: CurationKind!
  subjectId: String!
  "Of these four, the one that \`kind\` names, unless it has been deleted."
  video: Video
  channel: Channel
  comment: Comment
  post: ForumPost
`

const rowIf =
  (wanted: Reportable) =>
  ({ entity, subjectId }: Subject, _: unknown, { reader }: Context) =>
    entity === wanted ? reader.byId(entity, subjectId) : null

export const subjectResolvers = {
  kind: ({ entity }: Subject) => entity,
  video: rowIf('Video'),
  channel: rowIf('Channel'),
  comment: rowIf('Comment'),
  post: rowIf('ForumPost'),
}

export const memberOrNull = ({ reader }: Context, id: string | null | undefined) =>
  id ? reader.byId('Membership', id) : null
