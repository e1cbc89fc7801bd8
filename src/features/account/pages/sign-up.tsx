import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Form } from '#client/form.tsx'
import { useSignInPath } from '#client/members-only.tsx'
import { TextField } from '#ui/field.tsx'
import { Card, Muted } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { signUp, signUpInput } from '../operations/sign-up.ts'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

export default function SignUpPage(): ReactNode {
  const signInPath = useSignInPath()
  return (
    <SignedOutPage title={t`Create an account`} intro={t`It is free, and comes with enough JOY to publish and post.`}>
      <Card>
        <Form
          schema={signUpInput}
          onSubmit={signUp}
          submitLabel={t`Create account`}
          offChain
          footer={
            <Muted>
              <Link to={signInPath}>{t`I have an account`}</Link>
            </Muted>
          }
        >
          {(bind) => (
            <>
              <TextField {...bind('email')} label={t`E-mail`} type="email" autoComplete="username" />
              <TextField
                {...bind('password')}
                label={t`Password`}
                type="password"
                autoComplete="new-password"
                hint={t`At least 9 characters. Keep it safe: it is the only way to your key, and no e-mail can reset it.`}
              />
              <TextField
                {...bind('handle')}
                label={t`Handle`}
                autoComplete="nickname"
                autoCapitalize="none"
                hint={t`The name that others see.`}
              />
            </>
          )}
        </Form>
      </Card>
    </SignedOutPage>
  )
}
