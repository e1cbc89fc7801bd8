/** An app claims the credit for a new channel or video by signing a commitment to it, with Ed25519. */
import { Bytes, Option, Struct, u64, u128, Vector } from 'scale-ts'
import { fromHex, toHex, type Hex } from './bytes.ts'
import type { StorageAssets } from './chain/pallets/content-types.ts'
import { AppAction } from './metadata/content.ts'

/** These are also the arguments of `signAppActionCommitment`. */
export interface Creation {
  actionType: 'CREATE_VIDEO' | 'CREATE_CHANNEL'
  /** A video's channel, or a channel's owner. */
  creatorId: string
  /** The channel's `totalVideosCreated`, or the owner's `totalChannelsCreated`. It stops a signature from serving twice. */
  nonce: number
  /** From `encodeAssets`. */
  assets: Hex
  /** The encoded `ContentMetadata` or `ChannelMetadata`. */
  rawAction: Hex
}

const assetsCodec = Option(
  Struct({ objectCreationList: Vector(Struct({ size: u64, ipfsContentId: Bytes() })), expectedDataSizeFee: u128 }),
)

/** The `assets` of the call, as the chain encodes them. */
export function encodeAssets(assets: StorageAssets | null): Hex {
  const files = assets?.objectCreationList.map((file) => ({ ...file, ipfsContentId: fromHex(file.ipfsContentId) }))
  return toHex(assetsCodec.enc(assets && files ? { ...assets, objectCreationList: files } : undefined))
}

/** The numbers of `AppAction.ActionType` and `AppAction.CreatorType`: channels make videos, and members channels. */
const TYPE_NUMBERS = { CREATE_VIDEO: [0, 0], CREATE_CHANNEL: [1, 1] }

/** What is signed. `appMetadata` is the wrapper's own `metadata`. */
export function commitmentTo(creation: Creation, appMetadata: Hex = '0x'): Uint8Array {
  const { nonce, creatorId, actionType, assets, rawAction } = creation
  return new TextEncoder().encode(
    JSON.stringify([nonce, creatorId, ...TYPE_NUMBERS[actionType], assets, rawAction, appMetadata]),
  )
}

/** The `meta` to send in place of `rawAction`. */
export const wrapInAppAction = (appId: string, rawAction: Hex, signature: string): Hex =>
  AppAction.encode({ appId, rawAction: fromHex(rawAction), signature: fromHex(signature) })
