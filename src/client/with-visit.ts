import { CombinedGraphQLErrors } from '@apollo/client'
import { useSession } from './session.ts'

/** For what needs a session but no account. A visitor gets an anonymous one when the work first asks for it. */
export async function withVisit<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const needsSession = CombinedGraphQLErrors.is(error) && error.message.startsWith('Unauthorized')
    if (!needsSession || useSession.getState().member) throw error
    await (await import('./auth-api.ts')).authApi().visit()
    return work()
  }
}
