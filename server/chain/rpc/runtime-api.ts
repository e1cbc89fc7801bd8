/** The runtime's own functions, which clients reach through `state_call` with SCALE in and out. */
import { byteLength, fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { codecOf, decode } from '#protocol/chain/codec.ts'
import { dispatchClass, system, weight } from '#protocol/chain/pallets/system.ts'
import { account, bytes, option, struct, u32, u128, vec, type Type } from '#protocol/scale/types.ts'
import { dispatchInfo, feeOf, feeParts, weightOf, type Fee } from '../fees.ts'
import { METADATA_VERSION } from '../metadata.ts'
import { RpcError } from '../refusals.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Spec } from '../spec.ts'
import { parseExtrinsic } from '../transaction.ts'

const feeInfo = struct('RuntimeDispatchInfo', { weight, class: dispatchClass, partialFee: u128 })
const feeDetails = struct('FeeDetails', {
  inclusionFee: option(struct('InclusionFee', { baseFee: u128, lenFee: u128, adjustedWeightFee: u128 })),
  tip: u128,
})

export function quoteFee(extrinsic: Hex, spec: Spec): { weight: bigint; partialFee: bigint; inclusionFee: Fee | null } {
  const { signed, call } = parseExtrinsic(extrinsic, spec)
  const [weight, length] = [weightOf(call), byteLength(extrinsic)]
  return { weight, partialFee: signed ? feeOf(weight, length) : 0n, inclusionFee: signed && feeParts(weight, length) }
}

const encoded = <T>(type: Type<T>, value: T): Hex => toHex(codecOf(type).enc(value))

export function callRuntime(rt: Runtime, spec: Spec & { metadata: Hex }, name: string, input: Hex): Hex {
  // The fee functions take an extrinsic followed by its length as four bytes.
  const quote = () => quoteFee(input.slice(0, -8) as Hex, spec)
  switch (name) {
    case 'Core_version':
      return encoded(system.constants.version.type, rt.constants.system.version)
    case 'Metadata_metadata':
      return encoded(bytes, spec.metadata)
    case 'Metadata_metadata_versions':
      return encoded(vec(u32), [METADATA_VERSION])
    case 'Metadata_metadata_at_version':
      return encoded(option(bytes), input === encoded(u32, METADATA_VERSION) ? spec.metadata : null)
    case 'AccountNonceApi_account_nonce': {
      if (byteLength(input) !== 32) throw new RpcError(-32602, 'Invalid params', 'Expected a 32-byte account')
      return encoded(u32, rt.db.system.account(decode(codecOf(account), fromHex(input))).get().nonce)
    }
    case 'TransactionPaymentApi_query_info': {
      const { weight, partialFee } = quote()
      return encoded(feeInfo, { ...dispatchInfo(weight), partialFee })
    }
    case 'TransactionPaymentApi_query_fee_details':
      return encoded(feeDetails, { inclusionFee: quote().inclusionFee, tip: 0n })
    default:
      throw new RpcError(4003, `Client error: Execution failed: Other: Exported method ${name} is not found`)
  }
}
