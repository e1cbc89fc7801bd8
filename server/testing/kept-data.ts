/** What stands in the fixtures of every version: how it is put there, and how a later version reads it back. */
import { join } from 'node:path'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import wallet from '#protocol/fixtures/wallet.json' with { type: 'json' }
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createChannelCall, createVideoCall, type NewVideo } from '#protocol/publishing.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitUntil } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { Browser } from './accounts.ts'
import { registerAsAtlas } from './atlas.ts'

export const FIXTURES = join(PACKAGE_ROOT, 'server/fixtures')
export const OPERATOR_SECRET = 'the-operator-secret-of-the-fixtures'

/** A public test vector. */
export const MEMBER = wallet.cases[0]!
export const FILE = 'The bytes of a stored file.'

async function ask(browser: Browser, query: string) {
  const { data, errors } = (await browser.postJson('/graphql', { query })).body
  if (errors) throw new Error(errors[0].message)
  return data
}

async function signIn(gatewayUrl: string) {
  const [member, operator] = [new Browser(gatewayUrl), new Browser(gatewayUrl)]
  await member.logIn(keyFromUri(MEMBER.mnemonic))
  await operator.post('/anonymous-auth', { userId: OPERATOR_SECRET })
  return { member, operator }
}

export async function leaveKeptData(origin: string) {
  await registerAsAtlas(`${origin}/gateway`, MEMBER)
  const { member, operator } = await signIn(`${origin}/gateway`)
  const chain = await connectChain(`${origin.replace('http', 'ws')}/chain`)
  const [key, memberId] = [keyFromUri(MEMBER.mnemonic), BigInt((await member.account()).membershipId)]

  const policy = await chain.read('storage.dynamicBagCreationPolicies', 'Channel')
  const channel = await createChannelCall(chain.read, {
    memberId,
    metadata: { title: 'Kept channel', isPublic: true },
    files: [],
    storageBuckets: new Set(Array.from({ length: policy.numberOfStorageBuckets }, (_, i) => BigInt(i))),
    distributionBuckets: new Set([{ distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }]),
  })
  const { channelId } = eventNamed((await chain.send(channel.call, key)).events, 'content.ChannelCreated')
  async function publish(title: string, files: NewVideo['files']) {
    const metadata = { title, isPublic: true, video: 0 }
    const video = await createVideoCall(chain.read, { memberId, channelId, metadata, files })
    return eventNamed((await chain.send(video.call, key)).events, 'content.VideoCreated')
  }
  const { videoId, objectIds } = await publish('Kept video', [
    { size: FILE.length, hash: await contentHash(Buffer.from(FILE)) },
  ])
  const excluded = await publish('Excluded video', [])
  const msg = MemberRemarked.encode({ createComment: { videoId, body: 'Kept comment' } })
  await chain.send(call('members.memberRemark', { memberId, msg, payment: null }), key)
  await chain.close()

  const body = new FormData()
  body.set('file', new Blob([FILE]))
  const target = { objectId: [...objectIds][0]!, bucketId: 0n, bagId: formatBagId(channelBag(channelId)) }
  await fetch(uploadUrl(`${origin}/storage/`, target)!, { method: 'POST', body })
  const accepted = '{ storageDataObjects(where: { isAccepted_eq: true }) { id } }'
  await waitUntil('the file to be accepted', async () => (await ask(member, accepted)).storageDataObjects.length)

  await ask(
    member,
    `mutation {
      addVideoView(videoId: "${videoId}") { added }
      followChannel(channelId: "${channelId}") { added }
      saveWatchProgress(entries: [{ videoId: "${videoId}", position: 7 }])
      reportVideo(videoId: "${videoId}", rationale: "Kept report") { id }
    }`,
  )
  await ask(
    operator,
    `mutation {
      excludeContent(type: Video, ids: ["${excluded.videoId}"]) { __typename }
      setAppLook(name: "Kept name") { name }
    }`,
  )
}

/** Through the public APIs alone, which keep working from version to version. */
export async function readKeptData(gatewayUrl: string) {
  const { member } = await signIn(gatewayUrl)
  const { videos, gatewayOptions } = await ask(
    new Browser(gatewayUrl),
    '{ videos { id title viewsNum comments { text } channel { title followsNum } media { id } } gatewayOptions { look { name } } }',
  )
  const [{ id, media, ...video }, ...others] = videos
  const { reportVideo } = await ask(
    member,
    `mutation { reportVideo(videoId: "${id}", rationale: "Again") { rationale } }`,
  )
  return {
    objectId: media.id,
    kept: {
      artifacts: (await member.get('/artifacts', { id: MEMBER.lookupId, email: MEMBER.email })).body,
      email: (await member.account()).email,
      videos: [video, ...others],
      ...(await ask(member, '{ watchHistory { position } }')),
      report: reportVideo.rationale,
      name: gatewayOptions.look.name,
    },
  }
}
