import { blake2AsHex } from '@polkadot/util-crypto'
import { parseAddress, type Address } from '#protocol/address.ts'
import type { Call } from '#protocol/chain/call.ts'
import type { Sender } from '#protocol/chain/sender.ts'
import type { Link } from './connection.ts'
import type { Chain, Sign } from './types.ts'

/** Zeroes in place of every run of bytes in a call's arguments. A fee depends only on their length. */
function blanked(value: unknown): unknown {
  if (typeof value === 'string') return /^0x[\da-f]*$/.test(value) ? '0x'.padEnd(value.length, '0') : value
  if (Array.isArray(value)) return value.map(blanked)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, blanked(inner)]))
}

const senderOf = (address: Address, sign: Sign): Sender => ({
  address,
  signer: { signPayload: async (payload) => ({ id: 0, signature: await sign(payload) }) },
})

export const createChain = ({ once, untilAnswered }: Link): Chain => ({
  read: (name, ...keys) => once(({ read }) => read(name, ...keys)),
  find: (name, ...keys) => once(({ find }) => find(name, ...keys)),
  constant: (name) => once(({ constant }) => constant(name)),
  parseAddress: (text) => Promise.resolve(parseAddress(text)),
  memberByHandle: (handle) =>
    once(({ find }) => find('members.memberIdByHandleHash', blake2AsHex(new TextEncoder().encode(handle)))),

  fee: (call, address) =>
    once(async ({ fee, finalised }) => {
      // The API's own calls fail at once without a connection; ours wait for it.
      await finalised()
      return fee(blanked(call) as Call, address)
    }),

  sign: (call, address, sign) => once((chain) => chain.sign(call, senderOf(address, sign))),
  submit: (ticket, onConnection) => untilAnswered(({ submit }) => submit(ticket), onConnection),
  outcome: (ticket, sign, onConnection) =>
    untilAnswered(({ outcome }) => outcome(ticket, senderOf(ticket.address, sign)), onConnection),
})
