/** Members with accounts, who publish and talk on a real chain and gateway. */
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed, type Call } from '#protocol/chain/call.ts'
import { channelBag, commentId } from '#protocol/ids.ts'
import { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { createChannelCall, createVideoCall } from '#protocol/publishing.ts'
import { Browser, signUp } from './accounts.ts'
import { addChannelInBuckets } from './buckets.ts'
import type { TestChain, TestGateway } from './services.ts'

const FILE = { size: 1, hash: 'g'.repeat(46) }

/** Whatever these do is indexed by the time it resolves. */
export async function startCreators(chain: TestChain, gateway: TestGateway) {
  const { alice, operator } = await addChannelInBuckets(chain)
  const sendAs = (key) => async (transaction: Call) => {
    const receipt = await chain.send(transaction, key)
    await gateway.caughtUp()
    return receipt
  }

  async function newCreator() {
    const account = await signUp(new Browser(gateway.url))
    const [memberId, send] = [BigInt(account.memberId), sendAs(account.key)]
    const ask = async (query: string, variables = {}) =>
      (await account.browser.postJson('/graphql', { query, variables })).body

    async function newChannel(metadata) {
      const buckets = { storageBuckets: new Set([0n, 1n, 2n]), distributionBuckets: new Set([]) }
      const channel = await createChannelCall(chain.read, {
        memberId,
        metadata: { isPublic: true, ...metadata },
        files: [],
        ...buckets,
      })
      return eventNamed((await send(channel.call)).events, 'content.ChannelCreated').channelId
    }

    /** The video plays once `accept` has been called. */
    async function newVideo(channelId: bigint, metadata) {
      const video = await createVideoCall(chain.read, {
        memberId,
        channelId,
        metadata: { isPublic: true, video: 0, ...metadata },
        files: [FILE],
      })
      const { videoId, objectIds } = eventNamed((await send(video.call)).events, 'content.VideoCreated')
      const acceptance = {
        workerId: operator.workerId,
        storageBucketId: 0n,
        bagId: channelBag(channelId),
        dataObjects: objectIds,
      }
      return { videoId, accept: () => sendAs(operator.key)(call('storage.acceptPendingDataObjects', acceptance)) }
    }

    const remark = (message: MemberRemarked) =>
      send(call('members.memberRemark', { memberId, msg: MemberRemarked.encode(message), payment: null }))

    async function comment(videoId: bigint, body: string, parentCommentId?: string) {
      const { block, events } = await remark({ createComment: { videoId, body, parentCommentId } })
      return commentId(block.number, events.find(({ name }) => name === 'members.MemberRemarked')!.index)
    }

    return { ...account, memberId, send, ask, newChannel, newVideo, remark, comment }
  }

  const setHidden = (videoId: bigint, isHidden: boolean, reason = 'Spam') =>
    sendAs(alice)(
      call('content.setVideoVisibilityAsModerator', {
        actor: { Lead: null },
        videoId,
        isHidden,
        rationale: textToHex(reason),
      }),
    )

  return { newCreator, setHidden, asLead: sendAs(alice) }
}
