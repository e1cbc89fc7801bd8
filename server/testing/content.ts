/** Members, channels and videos on a real chain and gateway. Their metadata is written by Joystream's own package. */
import upstream from '@joystream/metadata-protobuf'
import { expect } from 'vitest'
import { textToHex, toHex, type Hex } from '#protocol/bytes.ts'
import { call, eventNamed, type Call } from '#protocol/chain/call.ts'
import type { ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { updateChannelCall, updateVideoCall } from '#protocol/editing.ts'
import { channelBag } from '#protocol/ids.ts'
import { JOY } from '#protocol/joy.ts'
import { createChannelCall, createVideoCall, type Attribute } from '#protocol/publishing.ts'
import { Browser, newEmail, signed, signUp, type Key } from './accounts.ts'
import { addChannelInBuckets } from './buckets.ts'
import { startChain, startGateway } from './services.ts'

type MessageName = {
  [N in keyof typeof upstream]: (typeof upstream)[N] extends { fromObject: unknown } ? N : never
}[keyof typeof upstream]

/** Ids may be given as text, and enums by name. */
export function encoded(name: MessageName, value: object): Hex {
  const type = upstream[name]
  return toHex(type.encode(type.fromObject(value) as never).finish())
}

/** A message, the bytes to send instead of one, or a function that makes those from the call's files. */
type Meta = object | Hex | Attribute

function metaOf(meta: Meta, encode: (value: object) => Hex): Attribute {
  if (typeof meta === 'function') return meta as Attribute
  return async () => (typeof meta === 'string' ? meta : encode(meta))
}

export const videoBytes = (videoMetadata: object) => encoded('ContentMetadata', { videoMetadata })
export const channelBytes = (metadata: object) => encoded('ChannelMetadata', metadata)

/** A call of the app's, with other bytes for its new metadata. */
function withMeta({ name, args }: Call, newMeta: Hex): Call {
  const { params, ...rest } = args as { params: object }
  return { name, args: { ...rest, params: { ...params, newMeta } } }
}

export interface Asker {
  browser: Browser
}

export interface Member extends Asker {
  id: string
  key: Key
  email: string
}

export interface TestChannel {
  id: string
  owner: Member
  rewardAccount: string
}

export interface TestVideo {
  id: string
  channel: TestChannel
  objectIds: string[]
}

export async function startCommunity(settings = {}) {
  const chain = await startChain()
  const gateway = await startGateway(chain, { faucetCredit: 5000n * JOY, ...settings })
  const { alice, operator } = await addChannelInBuckets(chain)
  const hash = await contentHash(new Uint8Array(1))
  const filesOf = (count: number) => Array.from({ length: count }, (_, i) => ({ size: 100 + i, hash }))
  const visitor: Asker = { browser: new Browser(gateway.url) }

  async function send(sender: { key: Key }, sent: Call) {
    const receipt = await chain.send(sent, sender.key)
    await gateway.caughtUp()
    return receipt
  }

  const attempt = async ({ browser }: Asker, query: string, variables = {}) =>
    (await browser.postJson('/graphql', { query, variables })).body

  /** The data of an answer that must have no errors. */
  async function ask(query: string, variables = {}, asker = visitor) {
    const { data, errors } = await attempt(asker, query, variables)
    expect(errors).toBeUndefined()
    return data
  }

  /** The result that the index records for the remark. */
  async function outcomeOf(sender: Member, remark: Call) {
    const ticket = await chain.sign(remark, sender.key)
    await chain.submit(ticket)
    await chain.outcome(ticket, sender.key)
    await gateway.caughtUp()
    const hash = chain.api.tx(ticket.signed).hash.toHex()
    const { events } = await ask(
      `query ($hash: String) {
        events(where: { inExtrinsic_eq: $hash, data: { isTypeOf_eq: "MetaprotocolTransactionStatusEventData" } }) {
          data { ... on MetaprotocolTransactionStatusEventData { result {
            ... on MetaprotocolTransactionResultFailed { errorMessage }
            ... on MetaprotocolTransactionResultCommentCreated { commentCreated { id } }
          } } }
        }
      }`,
      { hash },
    )
    expect(events).toHaveLength(1)
    return events[0].data.result
  }

  const remark = (member: Member, message: object | Hex, payment: [string, bigint] | null = null) => {
    const msg = typeof message === 'string' ? message : encoded('MemberRemarked', message)
    return outcomeOf(member, call('members.memberRemark', { memberId: BigInt(member.id), msg, payment }))
  }

  const accept = ({ channel, objectIds }: TestVideo) =>
    send(
      operator,
      call('storage.acceptPendingDataObjects', {
        workerId: 0n,
        storageBucketId: 0n,
        bagId: channelBag(BigInt(channel.id)),
        dataObjects: new Set(objectIds.map(BigInt)),
      }),
    )

  return {
    chain,
    gateway,
    visitor,
    send,
    ask,
    remark,
    accept,

    /** The message of the error that the request must get. */
    refusal: async (query: string, variables = {}, asker = visitor): Promise<string> =>
      (await attempt(asker, query, variables)).errors?.[0].message ?? 'No error',

    async member(): Promise<Member> {
      const { browser, key, memberId, email } = await signUp(new Browser(gateway.url))
      return { browser, key, id: memberId, email }
    },

    /** `//Alice`, who leads every group, signed in. Once only. */
    async lead(): Promise<Member> {
      const [browser, email] = [new Browser(gateway.url), newEmail()]
      await gateway.caughtUp()
      await browser.post('/anonymous-auth')
      await browser.post('/account', signed(alice, { action: 'createAccount', email, memberId: '0' }))
      await browser.logIn(alice)
      return { browser, key: alice, id: '0', email }
    },

    async channel(owner: Member, meta: Meta = { title: 'A channel', isPublic: true }, files = 0): Promise<TestChannel> {
      const priced = await createChannelCall(chain.read, {
        memberId: BigInt(owner.id),
        metadata: {},
        attribute: metaOf(meta, channelBytes),
        files: filesOf(files),
        storageBuckets: new Set([0n, 1n, 2n]),
        distributionBuckets: new Set(),
      })
      const { channelId, rewardAccount } = eventNamed((await send(owner, priced.call)).events, 'content.ChannelCreated')
      return { id: String(channelId), owner, rewardAccount }
    },

    async video(channel: TestChannel, meta: Meta = {}, files = 0, { isUploaded = true } = {}): Promise<TestVideo> {
      const [memberId, channelId] = [BigInt(channel.owner.id), BigInt(channel.id)]
      const attribute = metaOf(meta, videoBytes)
      const priced = await createVideoCall(chain.read, {
        memberId,
        channelId,
        metadata: {},
        attribute,
        files: filesOf(files),
      })
      const { videoId, objectIds } = eventNamed((await send(channel.owner, priced.call)).events, 'content.VideoCreated')
      const video = { id: String(videoId), channel, objectIds: [...objectIds].map(String) }
      if (files && isUploaded) await accept(video)
      return video
    },

    async videoUpdate({ id, channel }: TestVideo, meta: Hex, files = 0) {
      const ids = { memberId: BigInt(channel.owner.id), channelId: BigInt(channel.id), videoId: BigInt(id) }
      return withMeta((await updateVideoCall(chain.read, { ...ids, files: filesOf(files) })).call, meta)
    },

    async channelUpdate({ id, owner }: TestChannel, meta: Hex, agents?: [Member, ...ChannelPermission[]][]) {
      const collaborators = agents && new Map(agents.map(([member, ...may]) => [BigInt(member.id), new Set(may)]))
      const edit = { memberId: BigInt(owner.id), channelId: BigInt(id), collaborators }
      return withMeta((await updateChannelCall(chain.read, edit)).call, meta)
    },

    comment: async (author: Member, video: TestVideo, body: string, parentCommentId?: string): Promise<string> =>
      (await remark(author, { createComment: { videoId: video.id, body, parentCommentId } })).commentCreated.id,

    ownerRemark: ({ id, owner }: TestChannel, message: object) =>
      outcomeOf(
        owner,
        call('content.channelOwnerRemark', { channelId: BigInt(id), msg: encoded('ChannelOwnerRemarked', message) }),
      ),

    /** As the content lead. */
    setHidden(subject: TestVideo | TestChannel, isHidden: boolean, reason = 'Spam') {
      const [id, args] = [BigInt(subject.id), { actor: { Lead: null }, isHidden, rationale: textToHex(reason) }]
      return send(
        { key: alice },
        'channel' in subject
          ? call('content.setVideoVisibilityAsModerator', { ...args, videoId: id })
          : call('content.setChannelVisibilityAsModerator', { ...args, channelId: id }),
      )
    },
  }
}

export type Community = Awaited<ReturnType<typeof startCommunity>>

/** The metadata of a public video with two files. */
export const playable = (fields: object = {}) => ({
  title: 'A video',
  isPublic: true,
  video: 0,
  thumbnailPhoto: 1,
  ...fields,
})
