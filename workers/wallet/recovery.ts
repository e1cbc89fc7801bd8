import { AccountError, nullOn } from '#protocol/account-error.ts'
import type { AuthClient } from '#protocol/auth-client.ts'
import { readBackup } from '#protocol/wallet/backup.ts'
import { sealEntropy } from '#protocol/wallet/cipher.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import { entropyOfPhrase, faultIn } from '#protocol/wallet/phrase.ts'
import type { Session } from './session.ts'
import type { Recovery } from './types.ts'

export function createRecovery(api: AuthClient, session: Session): Recovery {
  let recovered: Uint8Array | null = null

  return {
    checkPhrase: (words) => Promise.resolve(faultIn(words)),

    async beginRecovery(source) {
      recovered = 'words' in source ? entropyOfPhrase(source.words) : readBackup(source.file, source.password)
      if (!recovered) throw new AccountError('NotAPhrase')
      const key = await keyOf(recovered)
      const hasAccount = (await api.logIn(key).catch(nullOn('NoAccount'))) !== null
      if (hasAccount) await api.ensureCookie()
      return { address: key.address, hasAccount }
    },

    async finishRecovery(credentials, memberId) {
      const entropy = recovered
      if (!entropy) throw new AccountError('SessionEnded')
      const [key, artifacts] = await Promise.all([keyOf(entropy), sealEntropy(entropy, credentials)])
      const gatewayAccountId = await session.start(entropy).catch(nullOn('NoAccount'))
      if (gatewayAccountId) {
        const action = { action: 'changeAccount', gatewayAccountId, newArtifacts: artifacts } as const
        await api.post('/change-account', await api.sign(key, action))
      } else {
        const { email } = credentials
        const action = { action: 'createAccount', email, memberId, encryptionArtifacts: artifacts } as const
        await api.visit()
        await api.post('/account', await api.sign(key, action))
        await session.start(entropy)
      }
      recovered = null
    },
  }
}
