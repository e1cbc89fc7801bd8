import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { useSignInPath } from '#client/members-only.tsx'
import { Chips } from '#ui/chips.tsx'
import { Card, Muted } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Recovered } from '../operations/recover.ts'
import { BackupFileForm, NewPasswordForm, PhraseForm } from '../parts/recovery-forms.tsx'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

export default function ForgotPasswordPage(): ReactNode {
  const [recovered, setRecovered] = useState<Recovered>()
  const Source = useSearchParams()[0].get('from') === 'file' ? BackupFileForm : PhraseForm
  const sources = [
    { value: '', label: t`From my phrase` },
    { value: 'file', label: t`From a backup file` },
  ]
  return (
    <SignedOutPage
      title={t`Set a new password`}
      intro={t`Only you hold the key to your account, so no e-mail can reset it. Your recovery phrase or a backup file can.`}
      back={{ to: useSignInPath(), label: t`Sign in` }}
    >
      {recovered ? (
        <Card>
          <NewPasswordForm recovered={recovered} onBack={() => setRecovered(undefined)} />
        </Card>
      ) : (
        <>
          <Chips label={t`What you have`} param="from" keep="next" options={sources} />
          <Card>
            <Source onFound={setRecovered} />
          </Card>
          <Muted>
            {t`If you have neither, look for the password among those that your browser has saved. Without one of the three, nobody can open the account.`}
          </Muted>
        </>
      )}
    </SignedOutPage>
  )
}
