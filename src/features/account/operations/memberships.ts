import { fetchQuery } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { poll } from '#client/poll.ts'
import { FindMembers } from '#client/queries.ts'
import { AccountError } from '#protocol/account-error.ts'
import type { Address } from '#protocol/address.ts'

export type Membership = ResultOf<typeof FindMembers>['memberships'][number]

const INDEX_LIMIT_MS = 90_000

export const membershipsOf = async (...addresses: Address[]): Promise<Membership[]> =>
  (await fetchQuery(FindMembers, { where: { controllerAccount_in: addresses } })).memberships

/** The membership that this key has just been given, once the gateway has seen it. */
export async function waitForMembership(address: Address): Promise<Membership> {
  let found: Membership | undefined
  await poll(async () => Boolean(([found] = await membershipsOf(address)).length), INDEX_LIMIT_MS)
  if (!found) throw new AccountError('MemberNotIndexed')
  return found
}
