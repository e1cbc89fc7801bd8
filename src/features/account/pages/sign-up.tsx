import { Puzzle } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { config } from '#client/config.ts'
import { useSignInPath } from '#client/members-only.tsx'
import { useMember } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { FirstBackup } from '../parts/first-backup.tsx'
import { SignUpForm } from '../parts/sign-up-form.tsx'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

export default function SignUpPage(): ReactNode {
  const [password, setPassword] = useState<string>()
  const [signInPath, extensionPath] = [useSignInPath(), useSignInPath('/signin/extension')]
  if (useMember() && password) return <FirstBackup password={password} />

  const intro = config.faucetUrl
    ? t`It is free, and comes with enough JOY to publish and post.`
    : t`This network gives no free memberships. You can buy one with the JOY in a wallet extension.`
  return (
    <SignedOutPage title={t`Create an account`} intro={intro}>
      {config.faucetUrl && <SignUpForm onPassword={setPassword} />}
      <Row gap={2}>
        <ButtonLink to={signInPath}>{t`I have an account`}</ButtonLink>
        <ButtonLink to={extensionPath} icon={Puzzle} variant={config.faucetUrl ? 'secondary' : 'primary'}>
          {t`Use an extension`}
        </ButtonLink>
      </Row>
    </SignedOutPage>
  )
}
