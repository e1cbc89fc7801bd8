/** A role is held by an account, which need not be the one that the member signed in with. */
import type { Address } from '#protocol/address.ts'
import type { Group, Worker } from '#protocol/chain/pallets/working-group.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { AppError } from './errors.ts'
import { currentMember } from './session.ts'
import { ownAccounts } from './staking/accounts.ts'
import type { Transaction } from './transactions/cost.ts'
import type { Build, Sender } from './transactions/run.ts'

export interface WorkerRef {
  runtimeId: number
  group: { id: string }
}

type RoleBuild = (sender: Sender, worker: Worker) => Transaction | Promise<Transaction>

export const hasKey = async (account: Address): Promise<boolean> =>
  account === currentMember().address || (await ownAccounts()).some(({ address }) => address === account)

export const keyMissing = (account: Address): string =>
  t`The role’s account is ${account}, and its key is not in your wallet. Sign in with an extension that has it.`

export async function ensureKey(account: Address): Promise<void> {
  if (!(await hasKey(account))) throw new AppError('KeyMissing', keyMissing(account))
}

export async function workerOnChain(chain: Chain, group: Group, workerId: bigint | null): Promise<Worker> {
  const worker = workerId === null ? null : await chain.read(`${group}.workerById`, workerId)
  if (!worker) throw new AppError('RoleEnded', t`This role has ended.`)
  return worker
}

async function inRole(sender: Sender, worker: Worker, build: RoleBuild): Promise<Transaction> {
  await ensureKey(worker.roleAccountId)
  return { ...(await build(sender, worker)), from: worker.roleAccountId }
}

/** Signed by the worker's role account. */
export const asWorker =
  (ref: WorkerRef, build: RoleBuild): Build =>
  async (sender) =>
    inRole(sender, await workerOnChain(sender.chain, ref.group.id as Group, BigInt(ref.runtimeId)), build)

/** Signed by the role account of the group's lead. */
export const asLead =
  (group: Group, build: RoleBuild): Build =>
  async (sender) =>
    inRole(sender, await workerOnChain(sender.chain, group, await sender.chain.read(`${group}.currentLead`)), build)
