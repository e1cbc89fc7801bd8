/** Hiding changes no state on chain: it is an event, and indexers act on it. */
import type { Handlers } from '../../runtime/runtime.ts'
import { removeAssets } from './assets.ts'
import { channelById, ensureModerator, videoById } from './permissions.ts'

export const moderationCalls = {
  setChannelVisibilityAsModerator(rt, signer, args) {
    ensureModerator(rt, signer, args.actor, channelById(rt, args.channelId), { HideChannel: null })
    rt.emit('content.ChannelVisibilitySetByModerator', args)
  },

  setVideoVisibilityAsModerator(rt, signer, args) {
    ensureModerator(rt, signer, args.actor, channelById(rt, videoById(rt, args.videoId).inChannel), { HideVideo: null })
    rt.emit('content.VideoVisibilitySetByModerator', args)
  },

  deleteChannelAssetsAsModerator(rt, signer, args) {
    const channel = channelById(rt, args.channelId)
    ensureModerator(rt, signer, args.actor, channel, { DeleteNonVideoChannelAssets: null })
    const dataObjects = removeAssets(rt, signer, args.channelId, channel.dataObjects, args)
    rt.db.content.channelById(args.channelId).patch({ dataObjects })
    rt.emit('content.ChannelAssetsDeletedByModerator', args)
  },

  deleteVideoAssetsAsModerator(rt, signer, args) {
    const video = videoById(rt, args.videoId)
    const isNft = video.nftStatus !== null
    ensureModerator(rt, signer, args.actor, channelById(rt, video.inChannel), { DeleteVideoAssets: isNft })
    const dataObjects = removeAssets(rt, signer, video.inChannel, video.dataObjects, args)
    rt.db.content.videoById(args.videoId).patch({ dataObjects })
    rt.emit('content.VideoAssetsDeletedByModerator', { ...args, isNft })
  },
} satisfies Handlers<'content'>
