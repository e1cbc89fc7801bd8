import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import type { Membership } from '#protocol/chain/pallets/members.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import { hashOf, type Runtime } from '../../runtime/runtime.ts'

export const memberById = (rt: Runtime, memberId: bigint): Membership =>
  rt.db.members.membershipById(memberId).get() ?? fail('members.MemberProfileNotFound')

export const isController = (rt: Runtime, signer: Address, memberId: bigint): boolean =>
  rt.db.members.membershipById(memberId).get()?.controllerAccount === signer

export function controlledMember(rt: Runtime, signer: Address, memberId: bigint): Membership {
  const member = memberById(rt, memberId)
  ensure(member.controllerAccount === signer, 'members.ControllerAccountRequired')
  return member
}

export function freeHandleHash(rt: Runtime, handle: Hex | null): Hex {
  ensure(handle && handle !== '0x', 'members.HandleMustBeProvidedDuringRegistration')
  const hash = hashOf(handle)
  ensure(!rt.db.members.memberIdByHandleHash(hash).exists(), 'members.HandleAlreadyRegistered')
  return hash
}
