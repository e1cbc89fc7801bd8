/** Fills a chain quickly with what a busy network does, for the tests and the benchmark of catching up. */
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call, eventNamed, type Call } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { MemberRemarked, REACTION } from '#protocol/metadata/remarks.ts'
import { createVideoCall } from '#protocol/publishing.ts'
import { addChannelInBuckets } from './buckets.ts'
import type { TestChain } from './services.ts'

/** Of every ten events: a video with two files, three comments, four reactions and two forum posts. */
export const EVENTS_PER_ROUND = 10

/** Some words are common and some are new, as in real text. */
const sentence = (seed: number, words: number) =>
  Array.from({ length: words }, (_, i) => `word${((seed * 31 + i * i) % (i % 8 ? 300 : 20_000)).toString(36)}`).join(
    ' ',
  )

/** Returns a function that adds blocks, each with so many rounds. All is done by `//Alice`. */
export async function startTraffic(chain: TestChain) {
  const { alice, channelId } = await addChannelInBuckets(chain, 10n ** 9n, 100_000n)
  const inCategory = { forumUserId: 0n, categoryId: 1n }
  const { events } = await chain.send(
    atomically([
      call('forum.createCategory', { parentCategoryId: null, title: textToHex('Talk'), description: '0x' }),
      call('forum.createThread', { ...inCategory, metadata: textToHex('A thread'), text: textToHex('First') }),
    ]),
    alice,
  )
  const { threadId } = eventNamed(events, 'forum.ThreadCreated')
  const file = { size: 1000, hash: await contentHash(new Uint8Array(1)) }
  const remark = (message: MemberRemarked) =>
    call('members.memberRemark', { memberId: 0n, msg: MemberRemarked.encode(message), payment: null })
  let rounds = Number(await chain.read('content.nextVideoId'))

  async function round(): Promise<Call[]> {
    const n = rounds++
    const videoId = BigInt(n)
    const metadata = {
      title: sentence(n, 5),
      description: sentence(n + 1, 30),
      isPublic: true,
      video: 0,
      thumbnailPhoto: 1,
    }
    const video = await createVideoCall(chain.read, { memberId: 0n, channelId, metadata, files: [file, file] })
    const { LIKE, UNLIKE } = REACTION
    return [
      video.call,
      ...[0, 1, 2].map((i) => remark({ createComment: { videoId, body: sentence(n + i, 15) } })),
      ...[LIKE, UNLIKE, UNLIKE, LIKE].map((reaction) => remark({ reactVideo: { videoId, reaction } })),
      ...[2, 3].map((i) =>
        call('forum.addPost', { ...inCategory, threadId, text: textToHex(sentence(n + i, 40)), editable: false }),
      ),
    ]
  }

  return async (blocks: number, roundsPerBlock = 1) => {
    for (let block = 0; block < blocks; block++) {
      const calls = await Promise.all(Array.from({ length: roundsPerBlock }, round))
      await chain.send(atomically(calls.flat()), alice)
    }
  }
}
