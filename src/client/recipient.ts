import type { Address } from '#protocol/address.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { AppError } from './errors.ts'

export interface Recipient {
  address: Address
  handle: string | null
}

const LIKE_AN_ADDRESS = /^[a-z\d]{44,}$/i

/** Only the usual spelling counts. Hex has no checksum, and may as well be a hash or a secret key. */
export async function readAddress(chain: Chain, text: string): Promise<Address> {
  const address = !text.startsWith('0x') && (await chain.parseAddress(text))
  if (address) return address
  throw new AppError('BadAddress', t`That is not a valid address. Copy it again; Joystream’s begin with “j4”.`)
}

/** Asks the chain, not the index. Anyone may take an address as their handle, so a handle like that needs its `@`. */
export async function findRecipient(chain: Chain, text: string): Promise<Recipient> {
  if (LIKE_AN_ADDRESS.test(text)) return { address: await readAddress(chain, text), handle: null }
  const handle = text.replace(/^@/, '')
  const memberId = await chain.memberByHandle(handle)
  const member = memberId !== null && (await chain.read('members.membershipById', memberId))
  if (member) return { address: member.controllerAccount, handle }
  throw new AppError('NoSuchMember', t`No member has the handle “${handle}”. Capital letters matter.`)
}
