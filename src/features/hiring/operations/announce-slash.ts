/** A slash with a countdown: announced, perhaps paused, resumed or cancelled, and in the end carried out on chain. */
import { asLead, workerOnChain } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { Build } from '#client/transactions/run.ts'
import { afterStep, isDue, readCountdown } from '#protocol/hiring/countdown.ts'
import { refuseSlash, SLASH_STEPS, type SlashStep } from '#protocol/remarks/hiring.ts'
import { t } from '#ui/text.ts'
import { PendingSlashes, type Slash, type Worker } from '../group-queries.ts'
import { groupOf } from '../words.ts'
import { chainTime, ensureApplies } from './refusals.ts'
import { leadRemarkCall, stakeOnChain } from './role.ts'
import { slash } from './slash.ts'

const pendingSlash = async ({ id, group }: Worker): Promise<Slash | undefined> =>
  (await fetchQuery(PendingSlashes, { group: group.id })).slashes.find(({ worker }) => worker.id === id)

export const announceSlash = (worker: Worker, input: { amount: bigint; reason: string; countdown: string }): Build =>
  asLead(groupOf(worker), async ({ chain }) => {
    const [group, workerId] = [groupOf(worker), BigInt(worker.runtimeId)]
    const remark = {
      workerId,
      amount: String(input.amount),
      countdown: BigInt(input.countdown),
      rationale: input.reason,
    }
    const facts = {
      isOrdinary: !worker.isLead,
      stake: await stakeOnChain(chain, group, await workerOnChain(chain, group, workerId)),
      hasPendingSlash: (await pendingSlash(worker)) !== undefined,
    }
    ensureApplies(refuseSlash(remark, facts))
    return { call: leadRemarkCall(group, { announceSlash: remark }) }
  })

export const changeSlash = (worker: Worker, step: SlashStep): Build =>
  asLead(groupOf(worker), async ({ chain }) => {
    const pending = await pendingSlash(worker)
    ensureApplies(pending && afterStep(readCountdown(pending), step, await chainTime(chain)) ? null : 'NoSuchSlash')
    const remark = { workerId: BigInt(worker.runtimeId), step: SLASH_STEPS.indexOf(step) }
    return { call: leadRemarkCall(groupOf(worker), { changeSlash: remark }) }
  })

export const carryOutSlash =
  (worker: Worker, { id, amount, rationale }: Slash): Build =>
  async (sender) => {
    const pending = await pendingSlash(worker)
    ensureApplies(pending?.id === id ? null : 'NoSuchSlash')
    if (!isDue(readCountdown(pending!), await chainTime(sender.chain)))
      throw new AppError('NotDue', t`By the network’s clock this is not due yet. Try again in a moment.`)
    return slash(worker, { amount: BigInt(amount), reason: rationale })(sender)
  }
