import { compact, u64 } from '../../scale/types.ts'
import { constant, pallet, stored } from '../pallet.ts'

export const timestamp = pallet({
  index: 3,
  storagePrefix: 'Timestamp',
  calls: { set: [0, { now: compact(u64) }] },
  events: {},
  errors: {},
  storage: { now: stored([], u64) },
  constants: { minimumPeriod: constant(u64, 3000n) },
})
