/** How the live network's council moves money to and from a working group. The local chain has no council. */
import { oneOf, u128 } from '../../scale/types.ts'
import { pallet } from '../pallet.ts'
import { workingGroup } from './storage-types.ts'

export const joystreamUtility = pallet({
  index: 25,
  storagePrefix: 'JoystreamUtility',
  calls: {},
  events: {
    UpdatedWorkingGroupBudget: [
      2,
      { workingGroup, amount: u128, balanceKind: oneOf('BalanceKind', ['Positive', 'Negative']) },
    ],
  },
  errors: {},
  storage: {},
  constants: {},
})
