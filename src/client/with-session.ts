import { CombinedGraphQLErrors } from '@apollo/client'
import { isProblem } from '#protocol/account-error.ts'
import { withPassword } from './password-request.ts'
import { currentMember, useSession } from './session.ts'
import { wallet } from './workers.ts'

export const isSessionEnded = (error: unknown): boolean =>
  isProblem(error, 'SessionEnded') || (CombinedGraphQLErrors.is(error) && error.message.startsWith('Unauthorized'))

async function renew(): Promise<void> {
  const { extension } = useSession.getState()
  if (!extension) return withPassword([], async (credentials) => (await wallet.open()).signIn(credentials))
  const { logInWithExtension } = await import('./extension.ts')
  await logInWithExtension({ extension, address: currentMember().address })
}

let renewing: Promise<void> | null = null

/** If the work finds that the session has ended, the member signs in again without leaving the page, and it runs once more. */
export async function withSession<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (!isSessionEnded(error) || !useSession.getState().member) throw error
    await (renewing ??= renew().finally(() => (renewing = null)))
    return work()
  }
}
