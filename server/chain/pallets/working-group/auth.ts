import type { Address } from '#protocol/address.ts'
import type { Group, Worker } from '#protocol/chain/pallets/working-group.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import { ensureRoot, type Runtime } from '../../runtime/runtime.ts'

export const workerById = (rt: Runtime, group: Group, workerId: bigint): Worker =>
  rt.db[group].workerById(workerId).get() ?? fail(`${group}.WorkerDoesNotExist`)

const leadId = (rt: Runtime, group: Group): bigint =>
  rt.db[group].currentLead().get() ?? fail(`${group}.CurrentLeadNotSet`)

export const isWorker = (rt: Runtime, group: Group, signer: Address, workerId: bigint | null): boolean =>
  workerId !== null && rt.db[group].workerById(workerId).get()?.roleAccountId === signer

export const isLead = (rt: Runtime, group: Group, signer: Address): boolean =>
  isWorker(rt, group, signer, rt.db[group].currentLead().get())

export function signedWorker(rt: Runtime, group: Group, signer: Address, workerId: bigint): Worker {
  const worker = workerById(rt, group, workerId)
  ensure(worker.roleAccountId === signer, `${group}.SignerIsNotWorkerRoleAccount`)
  return worker
}

export function signedLead(rt: Runtime, group: Group, signer: Address): Worker {
  const lead = rt.db[group].workerById(leadId(rt, group)).get()
  ensure(lead?.roleAccountId === signer, `${group}.IsNotLeadAccount`)
  return lead
}

/** The lead manages workers; only the council manages the lead. */
export function managedWorker(rt: Runtime, group: Group, origin: Address, workerId: bigint): Worker {
  if (leadId(rt, group) === workerId) ensureRoot(origin)
  else signedLead(rt, group, origin)
  return workerById(rt, group, workerId)
}
