/** Keeps the session in step with the gateway, and the cache and the wallet in step with the session. */
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { apollo, fetchQuery } from './graphql/apollo.ts'
import { usePasswordRequests } from './password-request.ts'
import { CurrentAccount, MemberHandle } from './queries.ts'
import { SIGNED_OUT, useSession, type Account, type Member } from './session.ts'
import { isSessionEnded } from './with-session.ts'
import { wallet } from './workers.ts'

/** Asks the gateway whose session the cookie is. */
export async function fetchAccount(): Promise<{ member: Member; account: Account }> {
  const { data } = await apollo.query({
    query: CurrentAccount,
    fetchPolicy: 'no-cache',
    context: { withSession: true },
  })
  const { id, email, isEmailConfirmed, membershipId, joystreamAccount } = data!.accountData
  const { membershipById } = await fetchQuery(MemberHandle, { id: membershipId })
  return {
    member: { id: membershipId, address: joystreamAccount, handle: membershipById?.handle ?? membershipId },
    account: { id, email, isEmailConfirmed },
  }
}

/** Call it once the gateway has started a session. `extension` names the one that holds the key. */
export async function enterAccount(extension: string | null = null): Promise<void> {
  useSession.setState({ ...(await fetchAccount()), extension })
}

/** Brings the signed-in member's handle and e-mail up to date. */
export async function loadAccount(): Promise<void> {
  const found = await fetchAccount()
  if (useSession.getState().member) useSession.setState(found)
}

/** The key that this browser keeps is useless once either half is gone: the gateway's, or the wallet's. */
export async function signOut(): Promise<void> {
  const ending = import('./auth-api.ts').then(({ authApi }) => authApi().post('/logout'))
  const locking = useSession.getState().extension ? Promise.resolve() : wallet.open().then((keys) => keys.lock())
  const [ended, locked] = await Promise.allSettled([ending, locking])
  if (ended.status === 'rejected' && locked.status === 'rejected') throw ended.reason
  useSession.setState(SIGNED_OUT)
}

export function watchSession(): void {
  useSession.subscribe(({ member }, { member: before }) => {
    if (member?.address === before?.address) return
    for (const { cancel } of usePasswordRequests.getState().waiting) cancel()
    if (before) wallet.close()
    // Curators and owners see more than visitors do.
    void apollo.resetStore().catch(() => {})
  })

  // Only the gateway's own word ends a session; being offline does not.
  if (!useSession.getState().member) return
  loadAccount().catch((error: unknown) => {
    if (!isSessionEnded(error)) return
    useSession.setState(SIGNED_OUT)
    showToast(t`Your session has ended. Sign in again to go on.`, 'info')
  })
}
