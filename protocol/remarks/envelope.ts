/**
 * Tributary's own remarks. All of them travel in protobuf field 1000, which other indexers skip. Each area has one
 * field in the envelope, and a file beside this one with its messages and rules.
 */
import type { Hex } from '../bytes.ts'
import { call, type Call } from '../chain/call.ts'
import type { Group } from '../chain/pallets/working-group.ts'
import { bytes, message, uint32, type Decoded } from '../metadata/message.ts'
import { ForumRemark } from './forum.ts'
import { HiringRemark } from './hiring.ts'

/** A new area, action or optional field keeps the version. It rises only when existing bytes change their meaning. */
export const REMARK_VERSION = 1

const TributaryRemark = message('TributaryRemark', {
  version: [1, uint32, 'required'],
  forum: [2, ForumRemark],
  /** A `DirectoryRemark`. `protocol/directory` decodes it, so that a broken one too leaves a reason. */
  directory: [3, bytes],
  hiring: [4, HiringRemark],
})

const Envelope = message('Envelope', { tributary: [1000, TributaryRemark] })

export type Remark = Omit<Decoded<typeof TributaryRemark>, 'version'>

export const encodeRemark = (remark: Remark): Hex =>
  Envelope.encode({ tributary: { ...remark, version: REMARK_VERSION } })

/** Null unless the bytes hold a whole remark of ours, in the version that this code knows. */
export function decodeRemark(bytes: Hex): Remark | null {
  const { version, ...remark } = Envelope.decode(bytes)?.tributary ?? {}
  return version === REMARK_VERSION ? remark : null
}

export const memberRemarkCall = (memberId: bigint, remark: Remark): Call =>
  call('members.memberRemark', { memberId, msg: encodeRemark(remark), payment: null })

/** A remark in the name of a role. It takes bytes, because Joystream's own messages go the same way. */
export const roleRemarkCall = (group: Group, role: { isLead: boolean; runtimeId: number }, msg: Hex): Call =>
  role.isLead
    ? call(`${group}.leadRemark`, { msg })
    : call(`${group}.workerRemark`, { workerId: BigInt(role.runtimeId), msg })
