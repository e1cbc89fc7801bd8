import { account, u128 } from '../../scale/types.ts'
import { pallet } from '../pallet.ts'

export const transactionPayment = pallet({
  index: 6,
  storagePrefix: 'TransactionPayment',
  namesEventFields: true,
  calls: {},
  events: { TransactionFeePaid: [0, { who: account, actualFee: u128, tip: u128 }] },
  errors: {},
  storage: {},
  constants: {},
})
