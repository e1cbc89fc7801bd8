import { fetchQuery } from '#client/graphql/apollo.ts'
import type { Role } from '#client/roles.ts'
import type { Member } from '#client/session.ts'
import type { Actor } from '#protocol/directory/model.ts'
import type { Words } from '#protocol/directory/refusal.ts'
import { remoteSource } from '#protocol/directory/remote.ts'
import { translate } from '#ui/text.ts'
import { DirectoryRecords } from './operations/queries.ts'

/** What the rules read when the app tries them. */
export const gateway = remoteSource(
  async (kind, ids) => (await fetchQuery(DirectoryRecords, { kind, ids })).directoryRecords,
)

/** People act as members where that is enough, so that what they make stays theirs when a role ends. */
export const actorsOf = (member: Member, role: Role | undefined): Actor[] => [
  `member:${member.id}`,
  ...(role ? [role.isLead ? ('lead' as const) : (`curator:${role.runtimeId}` as const)] : []),
]

export const inWords = ({ key, values }: Words): string => translate(key, ...values)
