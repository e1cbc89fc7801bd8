import { ed25519Verify } from '@polkadot/util-crypto'
import { commitmentTo, encodeAssets, type Creation } from '#protocol/app-action.ts'
import { fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import type { StorageAssets } from '#protocol/chain/pallets/content-types.ts'
import { AppAction } from '#protocol/metadata/content.ts'
import type { Database } from '../db/tables.ts'
import { find } from './rows.ts'

const hexOf = (bytes: Uint8Array = new Uint8Array()): Hex => toHex(bytes)

/** The app that signed this creation, if one did. A false claim costs the credit only: the metadata still applies. */
export async function signingApp(
  db: Database,
  { meta, assets }: { meta: Hex | null; assets: StorageAssets | null },
  creator: Pick<Creation, 'actionType' | 'creatorId' | 'nonce'>,
): Promise<{ appId: string; appMetadata: Hex } | null> {
  const action = meta && AppAction.decode(meta)
  if (!action?.signature) return null
  const authKey = (await find(db, 'App', action.appId))?.authKey
  if (!authKey) return null

  const appMetadata = hexOf(action.metadata)
  const creation = { ...creator, assets: encodeAssets(assets), rawAction: hexOf(action.rawAction) }
  try {
    const isSigned = ed25519Verify(commitmentTo(creation, appMetadata), action.signature, fromHex(authKey))
    return isSigned ? { appId: action.appId, appMetadata } : null
  } catch {
    // The key or the signature is not even of the right form.
    return null
  }
}
