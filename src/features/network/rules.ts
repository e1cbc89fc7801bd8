/** The settings that the two leads keep on chain, each with the command that changes it. */
import { toAmountText } from '#client/amount.ts'
import { formatJoy } from '#client/money.ts'
import type { Role } from '#protocol/network/command.ts'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import { toSizeText } from '#protocol/network/fields.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import type { ReadChain } from '#protocol/publishing.ts'
import { formatBytes } from '#ui/format.ts'
import { plural, t } from '#ui/text.ts'
import type { Task, Texts } from './operations/send-command.ts'
import { yesNo } from './tasks.ts'

export interface Rule {
  name: string
  value: string
  task: Task
}

const rulesOf =
  <R extends Role>(role: R) =>
  (name: string, value: string, command: keyof R['commands'] & string, values?: Texts): Rule => ({
    name,
    value,
    task: { role, command: role.commands[command]!, values },
  })

const files = (count: bigint): string => plural(Number(count), '# file', '# files')

export async function storageRules(read: ReadChain): Promise<Rule[]> {
  const [isBlocked, fee, deposit, policy, perBag, size, count, banned] = await Promise.all([
    read('storage.uploadingBlocked'),
    read('storage.dataObjectPerMegabyteFee'),
    read('storage.dataObjectStateBloatBondValue'),
    read('storage.dynamicBagCreationPolicies', 'Channel'),
    read('storage.storageBucketsPerBagLimit'),
    read('storage.voucherMaxObjectsSizeLimit'),
    read('storage.voucherMaxObjectsNumberLimit'),
    read('storage.currentBlacklistSize'),
  ])
  const [rule, copies] = [rulesOf(storageLead), String(policy.numberOfStorageBuckets)]
  return [
    rule(t`Uploads`, isBlocked ? t`Paused` : t`Allowed`, 'set-global-uploading-status', { allowed: yesNo(!isBlocked) }),
    rule(t`Price of a MiB`, formatJoy(fee), 'update-data-fee', { fee: toAmountText(fee) }),
    rule(t`Deposit for a file`, formatJoy(deposit), 'update-data-object-bloat-bond', {
      deposit: toAmountText(deposit),
    }),
    rule(t`Copies for a new channel`, copies, 'update-dynamic-bag-policy', { copies }),
    rule(t`Most storage buckets for a channel`, String(perBag), 'update-bag-limit', { limit: String(perBag) }),
    rule(t`Largest bucket`, t`${formatBytes(Number(size))}, ${files(count)}`, 'update-voucher-limits', {
      size: toSizeText(size),
      files: String(count),
    }),
    rule(t`Banned files`, banned ? files(banned) : t`None`, 'update-blacklist'),
  ]
}

export async function distributionRules(read: ReadChain): Promise<Rule[]> {
  const [policy, perBag] = await Promise.all([
    read('storage.dynamicBagCreationPolicies', 'Channel'),
    read('storage.distributionBucketsPerBagLimit'),
  ])
  const [rule, shares] = [rulesOf(distributionLead), [...policy.families]]
  const inWords = shares.map(([family, count]) => t`${count} of family ${String(family)}`).join(', ')
  return [
    rule(t`Buckets for a new channel`, inWords || t`None`, 'update-dynamic-bag-policy', {
      families: shares.map((share) => share.join(':')).join(', '),
    }),
    rule(t`Most distribution buckets for a channel`, String(perBag), 'set-buckets-per-bag-limit', {
      limit: String(perBag),
    }),
  ]
}
