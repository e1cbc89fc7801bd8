/** The settings that the storage and distribution leads keep for the whole network. */
import { ensure } from '../../runtime/errors.ts'
import type { Handlers } from '../../runtime/runtime.ts'
import { ensureDistributionLead, ensureStorageLead } from './leads.ts'
import { ensureFamily, ensureHashLength, policyFor } from './records.ts'

export const policyCalls = {
  updateUploadingBlockedStatus(rt, signer, args) {
    ensureStorageLead(rt, signer)
    rt.db.storage.uploadingBlocked().set(args.newStatus)
    rt.emit('storage.UploadingBlockStatusUpdated', args)
  },

  updateDataSizeFee(rt, signer, args) {
    ensureStorageLead(rt, signer)
    rt.db.storage.dataObjectPerMegabyteFee().set(args.newDataSizeFee)
    rt.emit('storage.DataObjectPerMegabyteFeeUpdated', args)
  },

  updateDataObjectStateBloatBond(rt, signer, args) {
    ensureStorageLead(rt, signer)
    rt.db.storage.dataObjectStateBloatBondValue().set(args.stateBloatBond)
    rt.emit('storage.DataObjectStateBloatBondValueUpdated', args)
  },

  updateStorageBucketsVoucherMaxLimits(rt, signer, args) {
    ensureStorageLead(rt, signer)
    rt.db.storage.voucherMaxObjectsSizeLimit().set(args.newObjectsSize)
    rt.db.storage.voucherMaxObjectsNumberLimit().set(args.newObjectsNumber)
    rt.emit('storage.StorageBucketsVoucherMaxLimitsUpdated', args)
  },

  updateStorageBucketsPerBagLimit(rt, signer, args) {
    ensureStorageLead(rt, signer)
    ensure(args.newLimit >= rt.constants.storage.minStorageBucketsPerBag, 'storage.StorageBucketsPerBagLimitTooLow')
    ensure(args.newLimit <= rt.constants.storage.maxStorageBucketsPerBag, 'storage.StorageBucketsPerBagLimitTooHigh')
    rt.db.storage.storageBucketsPerBagLimit().set(args.newLimit)
    rt.emit('storage.StorageBucketsPerBagLimitUpdated', args)
  },

  updateDistributionBucketsPerBagLimit(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    ensure(
      args.newLimit >= rt.constants.storage.minDistributionBucketsPerBag,
      'storage.DistributionBucketsPerBagLimitTooLow',
    )
    ensure(
      args.newLimit <= rt.constants.storage.maxDistributionBucketsPerBag,
      'storage.DistributionBucketsPerBagLimitTooHigh',
    )
    rt.db.storage.distributionBucketsPerBagLimit().set(args.newLimit)
    rt.emit('storage.DistributionBucketsPerBagLimitUpdated', args)
  },

  updateNumberOfStorageBucketsInDynamicBagCreationPolicy(rt, signer, args) {
    const { dynamicBagType, numberOfStorageBuckets } = args
    const { minStorageBucketsPerBag: least, maxStorageBucketsPerBag: most } = rt.constants.storage
    ensureStorageLead(rt, signer)
    ensure(
      numberOfStorageBuckets >= least && numberOfStorageBuckets <= most,
      'storage.NumberOfStorageBucketsOutsideOfAllowedContraints',
    )
    rt.db.storage
      .dynamicBagCreationPolicies(dynamicBagType)
      .set({ ...policyFor(rt, dynamicBagType), numberOfStorageBuckets })
    rt.emit('storage.NumberOfStorageBucketsInDynamicBagCreationPolicyUpdated', args)
  },

  updateFamiliesInDynamicBagCreationPolicy(rt, signer, args) {
    const { minDistributionBucketsPerBag: least, maxDistributionBucketsPerBag: most } = rt.constants.storage
    ensureDistributionLead(rt, signer)
    const families = new Map([...args.families].filter(([, count]) => count > 0))
    const total = [...families.values()].reduce((a, b) => a + b, 0)
    ensure(total >= least && total <= most, 'storage.NumberOfDistributionBucketsOutsideOfAllowedContraints')
    for (const familyId of families.keys()) ensureFamily(rt, familyId)
    rt.db.storage
      .dynamicBagCreationPolicies(args.dynamicBagType)
      .set({ ...policyFor(rt, args.dynamicBagType), families })
    rt.emit('storage.FamiliesInDynamicBagCreationPolicyUpdated', args)
  },

  updateBlacklist(rt, signer, args) {
    const { blacklist, currentBlacklistSize } = rt.db.storage
    ensureStorageLead(rt, signer)
    for (const hash of [...args.removeHashes, ...args.addHashes]) ensureHashLength(hash)
    const removed = [...args.removeHashes].filter((hash) => blacklist(hash).exists())
    const added = [...args.addHashes].filter((hash) => !blacklist(hash).exists())
    const size = currentBlacklistSize().get() + BigInt(added.length - removed.length)
    ensure(size <= rt.constants.storage.blacklistSizeLimit, 'storage.BlacklistSizeLimitExceeded')

    for (const hash of removed) blacklist(hash).remove()
    for (const hash of added) blacklist(hash).set(null)
    currentBlacklistSize().set(size)
    rt.emit('storage.UpdateBlacklist', args)
  },
} satisfies Handlers<'storage'>
