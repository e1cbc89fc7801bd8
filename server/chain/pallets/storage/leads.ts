import type { Address } from '#protocol/address.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { signedLead } from '../working-group/auth.ts'

export const ensureStorageLead = (rt: Runtime, signer: Address): void =>
  void signedLead(rt, 'storageWorkingGroup', signer)

export const ensureDistributionLead = (rt: Runtime, signer: Address): void =>
  void signedLead(rt, 'distributionWorkingGroup', signer)
