/** How an uploader proves to a storage node that an object is theirs. The shapes are those of Colossus 2. */
import type { Address } from './address.ts'
import { bytesToSign } from './auth.ts'
import { toHex, type Hex } from './bytes.ts'

export const TOKEN_HEADER = 'x-api-key'

export interface UploadClaim {
  memberId: number
  dataObjectId: number
  storageBucketId: number
  bagId: string
}

export interface TokenRequest {
  data: UploadClaim & { accountId: Address }
  signature: Hex
}

interface Signer {
  address: Address
  sign: (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>
}

/** Only these fields are signed, so that nobody can pass off another kind of message as a claim. */
export async function signUploadClaim(signer: Signer, claim: UploadClaim): Promise<TokenRequest> {
  const { memberId, dataObjectId, storageBucketId, bagId } = claim
  const data = { memberId, accountId: signer.address, dataObjectId, storageBucketId, bagId }
  return { data, signature: toHex(await signer.sign(bytesToSign(data))) }
}
