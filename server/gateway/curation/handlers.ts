/** What the desk learns from the chain. These run after the handlers that write the rows. */
import type { Insertable } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { commentId, eventId, idInGroup } from '#protocol/ids.ts'
import type { Database, Tables } from '../db/tables.ts'
import { remarkResult } from '../indexer/events.ts'
import type { EventContext, Handlers } from '../indexer/handler.ts'
import { find, insert } from '../indexer/rows.ts'
import { recordDecision, type Occasion } from './decisions.ts'
import { checkForWords } from './watched-words.ts'

type Entry = Pick<Insertable<Tables['ContentModeration']>, 'action' | 'subjectId' | 'rationale' | 'curatorId'> &
  Partial<Record<'videoId' | 'channelId', string>>

type Deed = { actor: ContentActor; rationale: Hex } & ({ videoId: bigint } | { channelId: bigint })

const LEAD: ContentActor = { Lead: null }

const occasionOf = ({ block, index, time }: EventContext): Occasion => ({ id: eventId(block, index), time })

const workerId = (curatorId: bigint): string => idInGroup('contentWorkingGroup', curatorId)

const workerOf = (db: Database, actor: ContentActor) =>
  db
    .selectFrom('Worker')
    .select(['id', 'membershipId'])
    .where((where) =>
      'Curator' in actor
        ? where('id', '=', workerId(actor.Curator[1]))
        : where.and({ groupId: 'contentWorkingGroup', isLead: true, isActive: true }),
    )
    .executeTakeFirst()

/** Returns the member who did it. */
async function log(context: EventContext, actor: ContentActor, entry: Entry): Promise<string | null> {
  const { id, time } = occasionOf(context)
  const worker = await workerOf(context.db, actor)
  await insert(context.db, 'ContentModeration', { id, createdAt: time, actorId: worker?.id, ...entry })
  return worker?.membershipId ?? null
}

async function decided(
  context: EventContext,
  deed: Deed,
  verdict: 'HIDDEN' | 'RESTORED' | 'FILES_DELETED',
): Promise<void> {
  const [isVideo, rationale] = ['videoId' in deed, hexToText(deed.rationale)]
  const subjectId = String('videoId' in deed ? deed.videoId : deed.channelId)
  const deciderId = await log(context, deed.actor, {
    ...{ action: `${isVideo ? 'VIDEO' : 'CHANNEL'}_${verdict}`, subjectId, rationale },
    ...(isVideo ? { videoId: subjectId } : { channelId: subjectId }),
  })
  const subject = { entity: isVideo ? 'Video' : 'Channel', subjectId } as const
  await recordDecision(context.db, occasionOf(context), subject, { verdict, rationale, deciderId })
}

const visibilitySet = (context: EventContext, deed: Deed & { isHidden: boolean }) =>
  decided(context, deed, deed.isHidden ? 'HIDDEN' : 'RESTORED')

const filesDeleted = (context: EventContext, deed: Deed) => decided(context, deed, 'FILES_DELETED')

const groupChanged = (
  context: EventContext,
  action: Entry['action'],
  { curatorGroupId, curatorId }: { curatorGroupId: bigint; curatorId?: bigint },
) =>
  log(context, LEAD, {
    action,
    subjectId: String(curatorGroupId),
    curatorId: curatorId === undefined ? null : workerId(curatorId),
  })

async function postRemoved(context: EventContext): Promise<void> {
  const { db, block, index } = context
  const entry = await find(db, 'ForumModeration', `${eventId(block, index)}-0`)
  if (entry?.action !== 'POST_REMOVED' || !entry.postId) return
  const deciderId = (await find(db, 'Worker', entry.actorId))?.membershipId ?? null
  const ruling = { verdict: 'REMOVED', rationale: entry.rationale ?? '', deciderId } as const
  await recordDecision(db, occasionOf(context), { entity: 'ForumPost', subjectId: entry.postId }, ruling)
}

const videoWritten = ({ db, time }: EventContext, { videoId }: { videoId: bigint }) =>
  checkForWords(db, 'Video', String(videoId), time)

const channelWritten = ({ db, time }: EventContext, { channelId }: { channelId: bigint }) =>
  checkForWords(db, 'Channel', String(channelId), time)

export const curationHandlers: Handlers = {
  'content.VideoVisibilitySetByModerator': visibilitySet,
  'content.ChannelVisibilitySetByModerator': visibilitySet,
  'content.VideoAssetsDeletedByModerator': filesDeleted,
  'content.ChannelAssetsDeletedByModerator': filesDeleted,

  'forum.PostModerated': postRemoved,
  'forumWorkingGroup.LeadRemarked': postRemoved,
  'forumWorkingGroup.WorkerRemarked': postRemoved,

  'content.CuratorGroupCreated': (context, group) => groupChanged(context, 'GROUP_CREATED', group),
  'content.CuratorGroupStatusSet': (context, group) =>
    groupChanged(context, group.isActive ? 'GROUP_ACTIVATED' : 'GROUP_DEACTIVATED', group),
  'content.CuratorAdded': (context, seat) => groupChanged(context, 'CURATOR_ADDED', seat),
  'content.CuratorRemoved': (context, seat) => groupChanged(context, 'CURATOR_REMOVED', seat),

  'content.VideoCreated': videoWritten,
  'content.VideoUpdated': videoWritten,
  'content.ChannelCreated': channelWritten,
  'content.ChannelUpdated': channelWritten,

  async 'members.MemberRemarked'(context) {
    const { db, block, index, time } = context
    const result = await remarkResult(context)
    if (result?.isTypeOf === 'MetaprotocolTransactionResultCommentCreated')
      await checkForWords(db, 'Comment', commentId(block, index), time)
    if (result?.isTypeOf === 'MetaprotocolTransactionResultCommentEdited')
      await checkForWords(db, 'Comment', result.commentEdited!, time)
  },
}
