import { account, option, struct, u128, type Value } from '../../scale/types.ts'

/** A deposit for something kept on chain. One paid from locked funds returns only to the account that paid it. */
export const bond = struct('RepayableBloatBond', { repaymentRestrictedTo: option(account), amount: u128 })
export type Bond = Value<typeof bond>
