import { authApi } from '#client/auth-api.ts'
import { currentMember } from '#client/session.ts'
import { withSession } from '#client/with-session.ts'
import { saveFile } from '#ui/save-file.ts'

export async function downloadData(): Promise<void> {
  const data = await withSession(() => authApi().get('/account-data'))
  saveFile(
    `${currentMember().handle}-data.json`,
    new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' }),
  )
}
