import type { Hex } from '#protocol/bytes.ts'
import { ChannelMetadata, decodeUnwrapped } from '#protocol/metadata/content.ts'
import type { Database } from '../../db/tables.ts'
import { assetAt, textUpdate, type Handlers } from '../handler.ts'
import { add, insert, remove, update } from '../rows.ts'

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
    language: textUpdate(meta.language),
    isPublic: meta.isPublic,
    avatarPhotoId: assetAt(objectIds, meta.avatarPhoto),
    coverPhotoId: assetAt(objectIds, meta.coverPhoto),
  })
}

export const channelHandlers: Handlers = {
  async 'content.ChannelCreated'({ db, block, time }, { channelId, channel, params, rewardAccount }) {
    const ownerMemberId = 'Member' in channel.owner ? String(channel.owner.Member) : null
    await insert(db, 'Channel', {
      id: String(channelId),
      createdAt: time,
      createdInBlock: block,
      ownerMemberId,
      rewardAccount,
      channelStateBloatBond: channel.channelStateBloatBond.amount,
    })
    if (ownerMemberId) await add(db, 'Membership', ownerMemberId, 'totalChannelsCreated', 1)
    await applyMetadata(db, channelId, params.meta, channel.dataObjects)
  },

  'content.ChannelUpdated': ({ db }, { channelId, params, objectIds }) =>
    applyMetadata(db, channelId, params.newMeta, objectIds),

  'content.ChannelDeleted': ({ db }, { channelId }) => remove(db, 'Channel', channelId),

  'content.ChannelVisibilitySetByModerator': ({ db }, { channelId, isHidden }) =>
    update(db, 'Channel', channelId, { isCensored: isHidden }),
}
