import { ensureRoot, hashOf, type Handlers } from '../runtime/runtime.ts'

export const systemCalls = {
  /** The remark is kept in the block's body; it changes no state. */
  remark() {},

  remarkWithEvent(rt, sender, { remark }) {
    rt.emit('system.Remarked', { sender, hash: hashOf(remark) })
  },
} satisfies Handlers<'system'>

export const timestampCalls = {
  set(rt, origin, { now }) {
    ensureRoot(origin)
    rt.db.timestamp.now().set(now)
  },
} satisfies Handlers<'timestamp'>
