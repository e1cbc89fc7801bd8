import { channelBag } from '#protocol/ids.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { canPayFees, CONTENT_TREASURY, payBonds, repayBond } from '../bonds.ts'
import { deleteObjects, uploadCost, uploadObjects } from '../storage/bags.ts'
import { changesAssets, ensureAssetCount, ensureWitness, updateAssets, uploadOf } from './assets.ts'
import { channelById, ensureLead, ensurePermitted, videoById } from './permissions.ts'

/** This chain has no NFTs, so a call that asks for one fails rather than leave it out. */
const ensureNoNft = (issuance: object | null): void => ensure(issuance === null, { Other: null })

export const videoCalls = {
  createVideo(rt, signer, args) {
    const { actor, channelId, params } = args
    const { content } = rt.db
    const deposit = content.videoStateBloatBondValue().get()
    const upload = uploadOf(signer, params.assets, params.expectedDataObjectStateBloatBond)
    const channel = channelById(rt, channelId)
    ensurePermitted(rt, signer, actor, channel, ['AddVideo', params.autoIssueNft !== null && 'ManageVideoNfts'])
    ensureWitness(rt, channelId, params.storageBucketsNumWitness)
    ensureNoNft(params.autoIssueNft)
    ensure(params.expectedVideoStateBloatBond === deposit, 'content.VideoStateBloatBondChanged')
    ensureAssetCount('Video', upload.objectCreationList.length)
    ensure(
      canPayFees(rt, signer, uploadCost(rt, upload.objectCreationList) + deposit),
      'content.InsufficientBalanceForVideoCreation',
    )

    const objectIds = params.assets ? uploadObjects(rt, { ...upload, bagId: channelBag(channelId) }) : new Set<bigint>()
    const [videoStateBloatBond] = payBonds(rt, signer, CONTENT_TREASURY, [deposit])
    const videoId = takeId(content.nextVideoId())
    content
      .videoById(videoId)
      .set({ inChannel: channelId, nftStatus: null, dataObjects: objectIds, videoStateBloatBond })
    content.channelById(channelId).patch({ numVideos: channel.numVideos + 1n })
    rt.emit('content.VideoCreated', { ...args, videoId, objectIds })
  },

  updateVideo(rt, signer, args) {
    const { actor, videoId, params } = args
    const { inChannel: channelId, dataObjects: held } = videoById(rt, videoId)
    ensurePermitted(rt, signer, actor, channelById(rt, channelId), [
      params.newMeta !== null && 'UpdateVideoMetadata',
      changesAssets(params) && 'ManageVideoAssets',
      params.autoIssueNft !== null && 'ManageVideoNfts',
    ])
    const { objectIds, dataObjects } = updateAssets(rt, signer, { holder: 'Video', channelId, held }, params)
    ensureNoNft(params.autoIssueNft)
    rt.db.content.videoById(videoId).patch({ dataObjects })
    rt.emit('content.VideoUpdated', { ...args, objectIds })
  },

  deleteVideo(rt, signer, args) {
    const { inChannel: channelId, dataObjects, videoStateBloatBond } = videoById(rt, args.videoId)
    const channel = channelById(rt, channelId)
    ensurePermitted(rt, signer, args.actor, channel, ['DeleteVideo', dataObjects.size > 0 && 'ManageVideoAssets'])
    ensure(BigInt(dataObjects.size) === args.numObjectsToDelete, 'content.InvalidVideoDataObjectsCountProvided')
    if (dataObjects.size) {
      ensureWitness(rt, channelId, args.storageBucketsNumWitness)
      deleteObjects(rt, signer, channelBag(channelId), dataObjects)
    }
    rt.db.content.videoById(args.videoId).remove()
    rt.db.content.channelById(channelId).patch({ numVideos: channel.numVideos - 1n })
    repayBond(rt, videoStateBloatBond, CONTENT_TREASURY, signer)
    rt.emit('content.VideoDeleted', args)
  },

  updateVideoStateBloatBond(rt, signer, args) {
    ensureLead(rt, signer)
    rt.db.content.videoStateBloatBondValue().set(args.newVideoStateBloatBond)
    rt.emit('content.VideoStateBloatBondValueUpdated', args)
  },
} satisfies Handlers<'content'>
