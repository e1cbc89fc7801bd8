import { Puzzle } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { config } from '#client/config.ts'
import { Form } from '#client/form.tsx'
import { useSignInPath } from '#client/members-only.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { TextField } from '#ui/field.tsx'
import { Card, Muted, Row } from '#ui/layout.tsx'
import { PasswordField } from '#ui/password-field.tsx'
import { t } from '#ui/text.ts'
import { signIn, signInInput } from '../operations/sign-in.ts'
import { DemoAccounts } from '../parts/demo-accounts.tsx'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

export default function SignInPage(): ReactNode {
  const [signUpPath, forgotPath] = [useSignInPath('/signup'), useSignInPath('/forgot-password')]
  const extensionPath = useSignInPath('/signin/extension')
  return (
    <SignedOutPage
      title={t`Sign in`}
      intro={t`Your password unlocks your key in this browser. It is never sent anywhere.`}
    >
      <Card>
        <Form
          schema={signInInput}
          onSubmit={signIn}
          submitLabel={t`Sign in`}
          offChain
          footer={
            <Muted>
              <Link to={forgotPath}>{t`Forgot your password?`}</Link>
            </Muted>
          }
        >
          {(bind) => (
            <>
              <TextField {...bind('email')} label={t`E-mail`} type="email" autoComplete="username" />
              <PasswordField {...bind('password')} label={t`Password`} autoComplete="current-password" />
            </>
          )}
        </Form>
      </Card>
      <Row gap={2}>
        <ButtonLink to={signUpPath}>{t`Create an account`}</ButtonLink>
        <ButtonLink to={extensionPath} icon={Puzzle}>{t`Use an extension`}</ButtonLink>
      </Row>
      {config.demoAccounts && <DemoAccounts accounts={config.demoAccounts} />}
    </SignedOutPage>
  )
}
