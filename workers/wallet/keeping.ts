import { isProblem } from '#protocol/account-error.ts'
import type { AuthClient } from '#protocol/auth-client.ts'
import { normaliseEmail, type AuthAction } from '#protocol/auth.ts'
import { writeBackup } from '#protocol/wallet/backup.ts'
import { sealEntropy } from '#protocol/wallet/cipher.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import { phraseOf } from '#protocol/wallet/phrase.ts'
import { confirmPassword } from './passwords.ts'
import type { Session } from './session.ts'
import type { Keeping } from './types.ts'

export function createKeeping(api: AuthClient, session: Session): Keeping {
  /** The password has just been given, so a session that has ended is renewed without asking again. */
  async function request(entropy: Uint8Array, path: string, action: AuthAction): Promise<void> {
    const send = async (): Promise<unknown> => api.post(path, await api.sign(await keyOf(entropy), action))
    await send().catch(async (error: unknown) => {
      if (!isProblem(error, 'SessionEnded')) throw error
      await session.start(entropy)
      await send()
    })
  }

  return {
    revealPhrase: async (credentials) => phraseOf(await confirmPassword(api, credentials)),

    exportBackup: async (credentials, filePassword, name) =>
      writeBackup(await confirmPassword(api, credentials), filePassword, name),

    async changePassword(credentials, gatewayAccountId, password) {
      const entropy = await confirmPassword(api, credentials)
      const newArtifacts = await sealEntropy(entropy, { ...credentials, password })
      await request(entropy, '/change-account', { action: 'changeAccount', gatewayAccountId, newArtifacts })
    },

    async changeEmail(credentials, gatewayAccountId, newEmail) {
      const [entropy, email] = [await confirmPassword(api, credentials), normaliseEmail(newEmail)]
      const newArtifacts = await sealEntropy(entropy, { ...credentials, email })
      await request(entropy, '/change-email', { action: 'changeEmail', gatewayAccountId, email, newArtifacts })
    },

    async deleteAccount(credentials, gatewayAccountId) {
      const entropy = await confirmPassword(api, credentials)
      await request(entropy, '/delete-account', { action: 'deleteAccount', gatewayAccountId })
      await session.lock()
    },
  }
}
