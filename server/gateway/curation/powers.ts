/** The chain has no call for comments or appeals, so here the gateway holds a curator to their group's permissions. */
import { actorWith, readCuratorGroups } from '#protocol/curators.ts'
import { forbidden, type Context } from '../graphql/context.ts'
import { find } from '../indexer/rows.ts'
import type { Subject } from '../reports/reports.ts'

async function channelOf({ db }: Context, { entity, subjectId }: Subject): Promise<string | undefined> {
  if (entity === 'Channel') return subjectId
  const videoId = entity === 'Comment' ? (await find(db, 'Comment', subjectId))?.videoId : subjectId
  return videoId && (await find(db, 'Video', videoId))?.channelId
}

/** A comment counts as part of its video. */
export async function ensureMayHide(context: Context, subjects: Subject[]): Promise<void> {
  const { db, reader, readChain } = context
  if (!readChain) throw new Error('This context has no chain')
  const groups = await readCuratorGroups(readChain)
  const roles = await db
    .selectFrom('Worker')
    .select(['runtimeId', 'isLead'])
    .where((where) => where.and({ groupId: 'contentWorkingGroup', isActive: true }))
    .where('membershipId', '=', reader.viewer.memberId)
    .execute()

  for (const subject of subjects) {
    const channelId = await channelOf(context, subject)
    if (!channelId) continue
    const { privilegeLevel } = await readChain('content.channelById', BigInt(channelId))
    const power = subject.entity === 'Channel' ? 'hideChannels' : 'hideVideos'
    if (!roles.some((role) => actorWith(groups, role, power, privilegeLevel)))
      throw forbidden('You are not in an active curator group that may do this')
  }
}
