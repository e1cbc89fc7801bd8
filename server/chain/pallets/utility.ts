import type { Address } from '#protocol/address.ts'
import type { Call } from '#protocol/chain/call.ts'
import { ensure } from '../runtime/errors.ts'
import type { Handlers, Runtime } from '../runtime/runtime.ts'

type Dispatch = (rt: Runtime, signer: Address, call: Call) => void

/** Runtimes that are inside a `batchAll`, where another one is refused at any depth. */
const insideBatchAll = new WeakSet<Runtime>()

function withinLimit(rt: Runtime, calls: unknown[]): Call[] {
  ensure(calls.length <= rt.constants.utility.batchedCallsLimit, 'utility.TooManyCalls')
  return calls as Call[]
}

export const batchCalls = (dispatch: Dispatch) =>
  ({
    batch(rt, signer, { calls }) {
      for (const [index, call] of withinLimit(rt, calls).entries()) {
        const failure = rt.attempt(() => dispatch(rt, signer, call))
        if (failure) return rt.emit('utility.BatchInterrupted', { index, error: failure.error })
        rt.emit('utility.ItemCompleted', {})
      }
      rt.emit('utility.BatchCompleted', {})
    },

    batchAll(rt, signer, { calls }) {
      ensure(!insideBatchAll.has(rt), 'system.CallFiltered')
      insideBatchAll.add(rt)
      try {
        for (const call of withinLimit(rt, calls)) {
          dispatch(rt, signer, call)
          rt.emit('utility.ItemCompleted', {})
        }
        rt.emit('utility.BatchCompleted', {})
      } finally {
        insideBatchAll.delete(rt)
      }
    },

    forceBatch(rt, signer, { calls }) {
      let anyFailed = false
      for (const call of withinLimit(rt, calls)) {
        const failure = rt.attempt(() => dispatch(rt, signer, call))
        if (failure) rt.emit('utility.ItemFailed', { error: failure.error })
        else rt.emit('utility.ItemCompleted', {})
        anyFailed ||= failure !== null
      }
      rt.emit(anyFailed ? 'utility.BatchCompletedWithErrors' : 'utility.BatchCompleted', {})
    },
  }) satisfies Handlers<'utility'>
