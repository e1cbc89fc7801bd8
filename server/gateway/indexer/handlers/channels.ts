import { hexToText, type Hex } from '#protocol/bytes.ts'
import type { Agents } from '#protocol/chain/pallets/content-types.ts'
import { ChannelMetadata, decodeUnwrapped } from '#protocol/metadata/content.ts'
import { followsOf } from '../../audience/follows.ts'
import { viewsOf } from '../../audience/views.ts'
import type { Database } from '../../db/tables.ts'
import { wasExcluded } from '../../operator/exclusions.ts'
import { signingApp } from '../attribution.ts'
import { recordEvent, visibilityChange } from '../events.ts'
import { assetAt, languageUpdate, textUpdate, toInt, type Handlers } from '../handler.ts'
import { add, find, insert, remove, update } from '../rows.ts'

async function applyMetadata(
  db: Database,
  channelId: bigint,
  bytes: Hex | null,
  objectIds: Set<bigint>,
): Promise<void> {
  await update(db, 'StorageDataObject', objectIds, { channelId: String(channelId) })
  const meta = bytes && decodeUnwrapped(ChannelMetadata, bytes)
  if (!meta) return
  await update(db, 'Channel', channelId, {
    title: textUpdate(meta.title),
    description: textUpdate(meta.description),
    language: languageUpdate(meta.language),
    isPublic: meta.isPublic,
    avatarPhotoId: assetAt(objectIds, meta.avatarPhoto),
    coverPhotoId: assetAt(objectIds, meta.coverPhoto),
  })
}

async function setCollaborators(db: Database, channelId: bigint, collaborators: Agents): Promise<void> {
  await remove(db, 'Collaborator', channelId, 'channelId')
  const rows = [...collaborators].map(([memberId, permissions]) => ({
    id: `${channelId}-${memberId}`,
    channelId: String(channelId),
    memberId: String(memberId),
    permissions: [...permissions],
  }))
  await insert(db, 'Collaborator', rows)
}

export const channelHandlers: Handlers = {
  async 'content.ChannelCreated'({ db, block, time }, { channelId, channel, params, rewardAccount }) {
    const id = String(channelId)
    const owner = 'Member' in channel.owner ? await find(db, 'Membership', channel.owner.Member) : undefined
    const app =
      owner &&
      (await signingApp(db, params, {
        actionType: 'CREATE_CHANNEL',
        creatorId: owner.id,
        nonce: owner.totalChannelsCreated,
      }))
    await insert(db, 'Channel', {
      id,
      createdAt: time,
      createdInBlock: block,
      ownerMemberId: owner?.id,
      rewardAccount,
      channelStateBloatBond: channel.channelStateBloatBond.amount,
      entryAppId: app?.appId,
      isExcluded: await wasExcluded(db, 'Channel', id),
      followsNum: await followsOf(db, id),
      videoViewsNum: await viewsOf(db, 'channelId', id),
    })
    if (owner) await add(db, 'Membership', owner.id, 'totalChannelsCreated', 1)
    await setCollaborators(db, channelId, channel.collaborators)
    await applyMetadata(db, channelId, params.meta, channel.dataObjects)
  },

  async 'content.ChannelUpdated'({ db }, { channelId, params, objectIds }) {
    if (params.collaborators) await setCollaborators(db, channelId, params.collaborators)
    await applyMetadata(db, channelId, params.newMeta, objectIds)
  },

  async 'content.ChannelDeleted'({ db }, { channelId }) {
    for (const entity of ['Event', 'BannedMember', 'Collaborator'] as const)
      await remove(db, entity, channelId, 'channelId')
    await remove(db, 'Channel', channelId)
  },

  async 'content.ChannelVisibilitySetByModerator'(context, { channelId, isHidden, rationale }) {
    await update(context.db, 'Channel', channelId, { isCensored: isHidden })
    await insert(context.db, 'ChannelVisibilitySetByModeratorEvent', {
      ...visibilityChange(context, isHidden, rationale),
      channelId: toInt(channelId),
    })
  },

  'content.ChannelAssetsDeletedByModerator': (context, { channelId, rationale }) =>
    recordEvent(
      context,
      {
        isTypeOf: 'ChannelAssetsDeletedByModeratorEventData',
        channel: String(channelId),
        rationale: hexToText(rationale),
      },
      { channelId: String(channelId) },
    ),
}
