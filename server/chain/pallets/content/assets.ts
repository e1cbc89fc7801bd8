/** The files of channels and videos. All of them lie in the channel's bag. */
import type { Address } from '#protocol/address.ts'
import type { StorageAssets } from '#protocol/chain/pallets/content-types.ts'
import type { UploadParams } from '#protocol/chain/pallets/storage-types.ts'
import { channelBag } from '#protocol/ids.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { deleteObjects, replaceObjects } from '../storage/bags.ts'
import { bagById, changed } from '../storage/records.ts'

const MAX_ASSETS = { Channel: 10, Video: 20 }

type Holder = keyof typeof MAX_ASSETS

export const ensureAssetCount = (holder: Holder, count: number): void =>
  ensure(count <= MAX_ASSETS[holder], `content.MaxNumberOf${holder}AssetsExceeded`)

export function ensureWitness(rt: Runtime, channelId: bigint, witness: number | null): void {
  ensure(witness !== null, 'content.MissingStorageBucketsNumWitness')
  ensure(
    bagById(rt, channelBag(channelId)).storedBy.size === witness,
    'content.InvalidStorageBucketsNumWitnessProvided',
  )
}

export const uploadOf = (
  payer: Address,
  assets: StorageAssets | null,
  expectedBond: bigint,
): Omit<UploadParams, 'bagId'> => ({
  ...(assets ?? { objectCreationList: [], expectedDataSizeFee: 0n }),
  stateBloatBondSourceAccountId: payer,
  expectedDataObjectStateBloatBond: expectedBond,
})

function ensureHeld(held: Set<bigint>, ids: Set<bigint>): void {
  ensure(
    [...ids].every((id) => held.has(id)),
    'content.AssetsToRemoveBeyondEntityAssetsSet',
  )
}

interface AssetUpdate {
  assetsToUpload: StorageAssets | null
  assetsToRemove: Set<bigint>
  expectedDataObjectStateBloatBond: bigint
  storageBucketsNumWitness: number | null
}

export const changesAssets = (update: AssetUpdate): boolean =>
  update.assetsToUpload !== null || update.assetsToRemove.size > 0

/** Returns the ids of the new objects, and all that the channel or video now holds. */
export function updateAssets(
  rt: Runtime,
  signer: Address,
  { holder, channelId, held }: { holder: Holder; channelId: bigint; held: Set<bigint> },
  update: AssetUpdate,
): { objectIds: Set<bigint>; dataObjects: Set<bigint> } {
  if (!changesAssets(update)) return { objectIds: new Set(), dataObjects: held }
  const upload = uploadOf(signer, update.assetsToUpload, update.expectedDataObjectStateBloatBond)
  ensureWitness(rt, channelId, update.storageBucketsNumWitness)
  ensureHeld(held, update.assetsToRemove)
  ensureAssetCount(holder, held.size - update.assetsToRemove.size + upload.objectCreationList.length)
  const objectIds = replaceObjects(rt, { ...upload, bagId: channelBag(channelId) }, update.assetsToRemove)
  return { objectIds, dataObjects: changed(held, objectIds, update.assetsToRemove) }
}

/** A moderator's removal. Returns what remains. */
export function removeAssets(
  rt: Runtime,
  signer: Address,
  channelId: bigint,
  held: Set<bigint>,
  { assetsToRemove, storageBucketsNumWitness }: Pick<AssetUpdate, 'assetsToRemove' | 'storageBucketsNumWitness'>,
): Set<bigint> {
  ensure(assetsToRemove.size, 'content.NumberOfAssetsToRemoveIsZero')
  ensureHeld(held, assetsToRemove)
  ensureWitness(rt, channelId, storageBucketsNumWitness)
  deleteObjects(rt, signer, channelBag(channelId), assetsToRemove)
  return changed(held, [], assetsToRemove)
}
