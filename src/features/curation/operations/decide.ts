/** One decision on any number of items. What happens on chain is one transaction, so it succeeds or fails whole. */
import { asWorker } from '#client/as-role.ts'
import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import { refreshScreen } from '#client/graphql/apollo.ts'
import type { Role } from '#client/roles.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { atomically, batchedCalls, call, type Call } from '#protocol/chain/call.ts'
import { bucketWitness, type ReadChain } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { Claim, Dismiss, RejectAppeals, SetCommentsHidden } from '../desk-queries.ts'
import { keyOf, refsOf, type Item } from '../items.ts'
import { actorFor, readStanding, type Action } from '../offers.ts'
import { askGateway } from './ask-gateway.ts'

export interface Decision {
  action: Action
  items: Item[]
  /** In the content group. A forum moderator has none. */
  role?: Role
}

const onChain = ({ action, items }: Decision): Item[] =>
  action === 'dismiss' || action === 'rejectAppeal' ? [] : items.filter(({ kind }) => kind !== 'Comment')

async function moderationCalls(read: ReadChain, decision: Decision, reason: string): Promise<Call[]> {
  const [{ action, role }, items, rationale] = [decision, onChain(decision), textToHex(reason)]
  const standing = await readStanding(read, items)

  async function callFor(item: Item): Promise<Call> {
    const [actor, id, isVideo] = [actorFor(action, item, role!, standing), BigInt(item.id), item.kind === 'Video']
    if (!actor)
      throw new AppError(
        'NotPermitted',
        t`You are not in an active curator group that may do this. Ask the content lead.`,
      )
    if (action !== 'deleteFiles') {
      const args = { actor, isHidden: action === 'hide', rationale }
      return isVideo
        ? call('content.setVideoVisibilityAsModerator', { ...args, videoId: id })
        : call('content.setChannelVisibilityAsModerator', { ...args, channelId: id })
    }
    const storageBucketsNumWitness = await bucketWitness(read, BigInt(item.channelId!))
    const args = { actor, assetsToRemove: standing.facts.get(keyOf(item))!.files, storageBucketsNumWitness, rationale }
    return isVideo
      ? call('content.deleteVideoAssetsAsModerator', { ...args, videoId: id })
      : call('content.deleteChannelAssetsAsModerator', { ...args, channelId: id })
  }
  return Promise.all(items.map(callFor))
}

/** A batch cannot hold another, so each removal's calls are laid out in turn. */
const removals =
  (items: Item[], reason: string): Build =>
  async (sender) => {
    const each = await Promise.all(items.map(async ({ removal }) => (await removal!(reason)(sender)).call))
    return { call: atomically(each.flatMap((one) => batchedCalls(one) ?? one)) }
  }

/** Undefined if the decision is the gateway's alone. */
export function transactionOf(decision: Decision): ((reason: string) => Build) | undefined {
  if (!onChain(decision).length) return undefined
  if (decision.action === 'remove') return (reason) => removals(decision.items, reason)
  return (reason) =>
    asWorker(decision.role!, async ({ chain }) => ({
      call: atomically(await moderationCalls(chain.read, decision, reason)),
    }))
}

export async function decide(decision: Decision, rationale: string, report: Report): Promise<void> {
  const [{ action }, items, transaction] = [decision, refsOf(decision.items), transactionOf(decision)]
  if (transaction) {
    if (config.gatewayFeatures) await askGateway(Claim, { items, takeOver: false })
    await runTransaction(report, transaction(rationale))
  }
  const ids = items.flatMap(({ kind, id }) => (kind === 'Comment' ? id : []))
  if (action === 'dismiss') await askGateway(Dismiss, { items, rationale })
  else if (action === 'rejectAppeal') await askGateway(RejectAppeals, { items, rationale })
  else if (ids.length) await askGateway(SetCommentsHidden, { ids, isHidden: action === 'hide', rationale })
  else return
  await refreshScreen()
}
