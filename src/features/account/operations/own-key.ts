import { authApi } from '#client/auth-api.ts'
import { currentAccount, currentMember } from '#client/session.ts'
import { withSession } from '#client/with-session.ts'
import type { AuthAction } from '#protocol/auth.ts'
import type { Credentials } from '#workers/wallet/types.ts'

export const credentialsWith = (password = ''): Credentials => ({ email: currentAccount().email, password })

/** Sends a request that the signed-in member's extension has signed. */
export async function postSigned(extension: string, path: string, action: AuthAction): Promise<void> {
  const signer = (await import('#client/extension.ts')).requestSigner({ extension, address: currentMember().address })
  await withSession(async () => authApi().post(path, await authApi().sign(signer, action)))
}
