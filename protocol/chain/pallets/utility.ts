import { u32, vec, type Type } from '../../scale/types.ts'
import { constant, pallet } from '../pallet.ts'
import { dispatchError } from './system.ts'

/** A call inside a batch. `call.ts` has the precise type, which depends on this pallet. */
const call: Type<{ name: string; args: unknown }> = { kind: 'call' }

export const utility = pallet({
  index: 1,
  storagePrefix: 'Utility',
  namesEventFields: true,
  calls: {
    batch: [0, { calls: vec(call) }],
    batchAll: [2, { calls: vec(call) }],
    forceBatch: [4, { calls: vec(call) }],
  },
  events: {
    BatchInterrupted: [0, { index: u32, error: dispatchError }],
    BatchCompleted: [1, {}],
    BatchCompletedWithErrors: [2, {}],
    ItemCompleted: [3, {}],
    ItemFailed: [4, { error: dispatchError }],
  },
  errors: { TooManyCalls: 0 },
  storage: {},
  constants: { batchedCallsLimit: constant(u32, 10922) },
})
