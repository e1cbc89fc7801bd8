import type { Sign } from '#workers/chain/types.ts'
import { wallet } from './workers.ts'

/** Signs a transaction for the signed-in member. */
export const sign: Sign = async (payload) => (await wallet.open()).signTransaction(payload)
