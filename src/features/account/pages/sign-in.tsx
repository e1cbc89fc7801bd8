import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { config } from '#client/config.ts'
import { Form } from '#client/form.tsx'
import { useSignInPath } from '#client/members-only.tsx'
import { TextField } from '#ui/field.tsx'
import { Card, Muted } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { signIn, signInInput } from '../operations/sign-in.ts'
import { DemoAccounts } from '../parts/demo-accounts.tsx'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

export default function SignInPage(): ReactNode {
  const signUpPath = useSignInPath('/signup')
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
              <Link to={signUpPath}>{t`Create an account`}</Link>
            </Muted>
          }
        >
          {(bind) => (
            <>
              <TextField {...bind('email')} label={t`E-mail`} type="email" autoComplete="username" />
              <TextField {...bind('password')} label={t`Password`} type="password" autoComplete="current-password" />
            </>
          )}
        </Form>
      </Card>
      {config.demoAccounts && <DemoAccounts accounts={config.demoAccounts} />}
    </SignedOutPage>
  )
}
