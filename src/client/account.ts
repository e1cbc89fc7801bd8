/** Keeps the session in step with the gateway, and the cache and the wallet in step with the session. */
import { CombinedGraphQLErrors } from '@apollo/client'
import { apollo, fetchQuery } from './graphql/apollo.ts'
import { CurrentAccount, MemberHandle } from './queries.ts'
import { useSession } from './session.ts'
import { wallet } from './workers.ts'

/** Asks the gateway whose session the cookie is. */
export async function loadAccount(): Promise<void> {
  const { data } = await apollo.query({
    query: CurrentAccount,
    fetchPolicy: 'no-cache',
    context: { withSession: true },
  })
  const { membershipId: id, joystreamAccount: address } = data!.accountData
  const { membershipById } = await fetchQuery(MemberHandle, { id })
  useSession.setState({ member: { id, address, handle: membershipById?.handle ?? id } })
}

export async function signOut(): Promise<void> {
  await (await wallet.open()).signOut()
  useSession.setState({ member: null })
}

export function watchSession(): void {
  useSession.subscribe(({ member }, { member: before }) => {
    if (member?.address === before?.address) return
    if (before) wallet.close()
    // Curators and owners see more than visitors do.
    void apollo.resetStore().catch(() => {})
  })

  // Only the gateway's own word ends a session; being offline does not.
  if (!useSession.getState().member) return
  loadAccount().catch((error: unknown) => {
    if (CombinedGraphQLErrors.is(error) && error.message.startsWith('Unauthorized'))
      useSession.setState({ member: null })
  })
}
