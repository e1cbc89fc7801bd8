import type { Sign } from '#workers/chain/types.ts'
import { withPassword } from './password-request.ts'
import { useSession } from './session.ts'
import { withSession } from './with-session.ts'
import { wallet } from './workers.ts'

/**
 * Signs a transaction for the signed-in member, in their extension or in the wallet. It asks for the password if the
 * transaction gives something away or the session has ended, and throws a `CancelledError` if they decline.
 */
export const sign: Sign = async (payload) => {
  const { extension } = useSession.getState()
  if (extension) return (await import('./extension.ts')).signWithExtension(extension, payload)

  const keys = await wallet.open()
  const handovers = await keys.handoversIn(payload)
  return handovers.length
    ? withPassword(handovers, (credentials) => keys.signTransaction(payload, credentials))
    : withSession(() => keys.signTransaction(payload))
}
