/** Another app on the same chain. It knows plain `@polkadot/api` and Joystream's protobuf package, and nothing of ours. */
import upstream from '@joystream/metadata-protobuf'
import type { ApiPromise } from '@polkadot/api'
import { u8aToHex } from '@polkadot/util'

export const encoded = (type: string, value: object) => u8aToHex(upstream[type].encode(value).finish())

/** `settle` runs after each transaction. */
export function forumClient(api: ApiPromise, key, memberId: string, settle = async () => {}) {
  const { forum, members, utility } = api.tx

  /** Resolves to the data of the named event, as text. */
  async function send(transaction, eventName = 'ExtrinsicSuccess'): Promise<string[]> {
    const { events, dispatchError } = await new Promise<{ events; dispatchError? }>((resolve, reject) =>
      transaction.signAndSend(key, { nonce: -1 }, (result) => result.isFinalized && resolve(result)).catch(reject),
    )
    if (dispatchError) throw new Error(api.registry.findMetaError(dispatchError.asModule).name)
    await settle()
    return events.findLast(({ event }) => event.method === eventName).event.data.map(String)
  }

  const replyCall = ({ categoryId, id }, text: string, { editable = true, repliesTo = undefined } = {}) =>
    forum.addPost(
      memberId,
      categoryId,
      id,
      encoded('ForumPostMetadata', { text, repliesTo: repliesTo && Number(repliesTo) }),
      editable,
    )

  return {
    key,
    memberId,
    send,
    replyCall,
    batch: (calls) => send(utility.batchAll(calls)),
    reply: async (...args: Parameters<typeof replyCall>) => (await send(replyCall(...args), 'PostAdded'))[0],

    async startThread(categoryId: string, title: string, text = 'The first post.', tags: string[] = []) {
      const metadata = encoded('ForumThreadMetadata', { title, tags })
      const [, id, postId] = await send(forum.createThread(memberId, categoryId, metadata, text), 'ThreadCreated')
      return { categoryId, id, postId }
    },

    deletePost: ({ categoryId, id }, postId: string, hide: boolean) =>
      send(forum.deletePosts(memberId, new Map([[{ categoryId, threadId: id, postId }, hide]]), '')),

    /** This and `hire` are for the lead. */
    createCategory: async (title: string, parentId: string = null) =>
      (await send(forum.createCategory(parentId, title, `About ${title}`), 'CategoryCreated'))[0],

    /** Resolves to the new worker's number. */
    async hire(applicant, groupName = 'forumWorkingGroup'): Promise<string> {
      const group = api.tx[groupName]
      const { minimumApplicationStake: stake, minUnstakingPeriodLimit } = api.consts[groupName]
      const policy = { stakeAmount: stake, leavingUnstakingPeriod: minUnstakingPeriodLimit }
      const [openingId] = await send(group.addOpening('', 'Regular', policy, null), 'OpeningAdded')
      const account = applicant.key.address
      const application = group.applyOnOpening({
        memberId: applicant.memberId,
        openingId,
        roleAccountId: account,
        rewardAccountId: account,
        stakeParameters: { stake, stakingAccountId: account },
      })
      const binding = [
        members.addStakingAccountCandidate(applicant.memberId),
        members.confirmStakingAccount(applicant.memberId, account),
      ]
      const [, applicationId] = await applicant.send(utility.batchAll([...binding, application]), 'AppliedOnOpening')
      const workerId = String(await api.query[groupName].nextWorkerId())
      await send(group.fillOpening(openingId, [applicationId]))
      return workerId
    },
  }
}
