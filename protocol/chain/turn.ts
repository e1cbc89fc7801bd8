import type { Address } from '../address.ts'

/** The name of the Web Lock under which a browser's tabs and workers take turns with an account's nonce. */
export const turnOf = (address: Address): string => `tributary.turn.${address}`
