import type { Address } from './address.ts'
import { atomically, call, type Call } from './chain/call.ts'
import { transferable } from './chain/funds.ts'
import type { Group } from './chain/pallets/working-group.ts'
import type { ChainReader } from './chain/reader.ts'
import { JOY } from './joy.ts'

export interface Move {
  memberId: bigint
  /** The member's root and controller, which signs. */
  from: Address
  to: Address
  roles: { group: Group; workerId: bigint }[]
  withFunds: boolean
}

/** Less than this might not open the new account once the fee is paid, and would fail the whole move. */
const LEAST_SENT = JOY

/** Hands a membership to another account, with the roles that the old one holds. Each call needs a right that a later one gives up. */
export async function moveCall(
  chain: Pick<ChainReader, 'read'>,
  { memberId, from, to, roles, withFunds }: Move,
): Promise<Call> {
  const calls: Call[] = []
  for (const { group, workerId } of roles) {
    const worker = await chain.read(`${group}.workerById`, workerId)
    if (worker?.roleAccountId !== from || worker.startedLeavingAt !== null) continue
    if (worker.rewardAccountId === from && worker.rewardPerBlock !== null)
      calls.push(call(`${group}.updateRewardAccount`, { workerId, newRewardAccountId: to }))
    calls.push(call(`${group}.updateRoleAccount`, { workerId, newRoleAccountId: to }))
  }
  calls.push(call('members.updateAccounts', { memberId, newRootAccount: to, newControllerAccount: to }))
  if (withFunds && transferable((await chain.read('system.account', from)).data) >= LEAST_SENT)
    calls.push(call('balances.transferAll', { dest: to, keepAlive: true }))
  return atomically(calls)
}
