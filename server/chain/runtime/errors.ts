import { toHex } from '#protocol/bytes.ts'
import { splitName } from '#protocol/chain/call.ts'
import type { Pallet } from '#protocol/chain/pallet.ts'
import type { DispatchError } from '#protocol/chain/pallets/system.ts'
import { pallets, type ErrorName } from '#protocol/chain/runtime.ts'

/** A call's failure. Whoever catches it has rolled back the call's changes. */
export class CallError extends Error {
  override readonly name = 'CallError'
  readonly error: DispatchError

  constructor(reason: ErrorName | DispatchError) {
    super(typeof reason === 'string' ? reason : JSON.stringify(reason))
    this.error = typeof reason === 'string' ? moduleError(reason) : reason
  }
}

function moduleError(name: ErrorName): DispatchError {
  const [pallet, error] = splitName(name)
  const { index, errors } = (pallets as Record<string, Pallet>)[pallet]!
  return { Module: { index, error: toHex(Uint8Array.of(errors[error]!, 0, 0, 0)) } }
}

export function fail(reason: ErrorName | DispatchError): never {
  throw new CallError(reason)
}

export function ensure(condition: unknown, reason: ErrorName | DispatchError): asserts condition {
  if (!condition) fail(reason)
}
