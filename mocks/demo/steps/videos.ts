import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { channelBag, eventId, formatBagId } from '#protocol/ids.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createChannelCall, createVideoCall, type HashedFile } from '#protocol/publishing.ts'
import { queryGraphql, waitUntil } from '#server/service/graphql.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { CHANNELS, type DemoChannel, type DemoVideo } from '../videos.ts'
import { addAudience, remark } from './audience.ts'
import { post, type Community } from './members.ts'

type DemoFile = HashedFile & { content: Blob }

/** What `../clips/render.ts` makes. */
const CLIP = { duration: 12, mediaPixelWidth: 854, mediaPixelHeight: 480, mediaType: { mimeMediaType: 'video/webm' } }
const CC0 = 1002
const NOTICE = 'Demo content, drawn with code for this local network.'

async function load(name: string): Promise<DemoFile> {
  const bytes = await readFile(join(PACKAGE_ROOT, 'mocks/demo/media', name))
  return { content: new Blob([bytes]), size: bytes.length, hash: await contentHash(bytes) }
}

async function upload(
  { storageEndpoint }: Community,
  channelId: bigint,
  objectIds: Set<bigint>,
  files: DemoFile[],
): Promise<void> {
  for (const [position, objectId] of [...objectIds].entries()) {
    const form = new FormData()
    form.set('file', files[position]!.content)
    await post(uploadUrl(storageEndpoint, { objectId, bucketId: 0n, bagId: formatBagId(channelBag(channelId)) })!, form)
  }
}

interface Created extends DemoChannel {
  channelId: bigint
  rewardAccount: string
  categoryId: string
}

async function addChannel(community: Community, channel: DemoChannel): Promise<Created> {
  const owner = community.members[channel.owner]
  const { block, events } = await remark(community.members.contentLead, {
    createVideoCategory: { name: channel.category },
  })
  const categoryId = eventId(block.number, events.find(({ name }) => name === 'members.MemberRemarked')!.index)

  const files = [await load(`${channel.avatar}-avatar.webp`), await load(`${channel.avatar}.webp`)]
  const priced = await createChannelCall(community.chain.read, {
    memberId: owner.id,
    metadata: {
      title: channel.title,
      description: `${channel.description}\n\n${NOTICE}`,
      isPublic: true,
      language: 'en',
      avatarPhoto: 0,
      coverPhoto: 1,
    },
    files,
    storageBuckets: new Set([0n, 1n]),
    distributionBuckets: new Set([{ distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }]),
  })
  const created = eventNamed((await owner.send(priced.call)).events, 'content.ChannelCreated')
  await upload(community, created.channelId, created.channel.dataObjects, files)
  return { ...channel, channelId: created.channelId, rewardAccount: created.rewardAccount, categoryId }
}

async function addVideo(
  community: Community,
  curator: ContentActor,
  { owner, channelId, rewardAccount, categoryId }: Created,
  video: DemoVideo,
): Promise<void> {
  const { members, chain } = community
  const files = await Promise.all(
    ['webm', 'webp', ...(video.hasSubtitles ? ['vtt'] : [])].map((type) => load(`${video.clip}.${type}`)),
  )
  const metadata = {
    ...CLIP,
    title: video.title,
    description: `${video.description}\n\n${NOTICE}`,
    category: categoryId,
    language: 'en',
    license: { code: CC0 },
    isPublic: true,
    video: 0,
    thumbnailPhoto: 1,
    subtitles: video.hasSubtitles && [{ type: 'subtitles', language: 'en', mimeType: 'text/vtt', newAsset: 2 }],
  }
  const priced = await createVideoCall(chain.read, { memberId: members[owner].id, channelId, metadata, files })
  const { videoId, objectIds } = eventNamed((await members[owner].send(priced.call)).events, 'content.VideoCreated')
  await upload(community, channelId, objectIds, files)

  await addAudience(community, { videoId, channelId, rewardAccount, owner }, video)
  if (video.hiddenFor) {
    await members.curator.send(
      call('content.setVideoVisibilityAsModerator', {
        actor: curator,
        videoId,
        isHidden: true,
        rationale: textToHex(video.hiddenFor),
      }),
    )
  }
}

/** The channels take turns, so that the home page mixes them. */
export async function addVideos(community: Community, curator: ContentActor): Promise<void> {
  const channels = []
  for (const channel of CHANNELS) channels.push(await addChannel(community, channel))
  for (let fromEnd = Math.max(...channels.map(({ videos }) => videos.length)); fromEnd > 0; fromEnd--) {
    for (const channel of channels) {
      const video = channel.videos.at(-fromEnd)
      if (video) await addVideo(community, curator, channel, video)
    }
  }
}

const PLAYABLE = `{
  waiting: storageDataObjects(where: { isAccepted_eq: false }) { id }
  videos(where: { media: { isAccepted_eq: true } }) { media { resolvedUrls } }
}`

export async function ensurePlays({ origin, config }: Community): Promise<void> {
  const expected = CHANNELS.flatMap(({ videos }) => videos).filter(({ hiddenFor }) => !hiddenFor).length
  const url = await waitUntil('the demo’s files to be accepted', async () => {
    const { waiting, videos } = await queryGraphql<{
      waiting: unknown[]
      videos: { media: { resolvedUrls: string[] } }[]
    }>(origin + config.contentApi, PLAYABLE)
    return !waiting.length && videos.length === expected && videos[0]?.media.resolvedUrls[0]
  })
  const { status } = await fetch(url, { method: 'HEAD' })
  if (status !== 200) throw new Error(`The distributor answered ${status} for a demo video`)
}
