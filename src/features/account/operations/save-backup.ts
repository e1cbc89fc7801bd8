import * as z from 'zod/mini'
import { currentAccount, currentMember } from '#client/session.ts'
import { wallet } from '#client/workers.ts'
import { saveFile } from '#ui/save-file.ts'
import { markSaved } from '../unsaved-phrases.ts'
import { currentPasswordInput, newPasswordInput } from './inputs.ts'
import { credentialsWith } from './own-key.ts'
import { ensureStrong } from './rate-password.ts'

export const backupInput = z.object({ password: currentPasswordInput, filePassword: newPasswordInput })

export async function saveBackup({ password, filePassword }: z.infer<typeof backupInput>): Promise<void> {
  const { handle, address } = currentMember()
  await ensureStrong(filePassword, [currentAccount().email, handle])
  const text = await (await wallet.open()).exportBackup(credentialsWith(password), filePassword, handle)
  saveFile(`${handle}-backup.json`, new Blob([text], { type: 'application/json' }))
  markSaved(address)
}
