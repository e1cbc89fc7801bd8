import { useEffect, useState, type ReactNode } from 'react'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Form } from '#client/form.tsx'
import { HandleField } from '#client/handle-field.tsx'
import type { Report } from '#client/transactions/run.ts'
import { wallet } from '#client/workers.ts'
import { isProblem } from '#protocol/account-error.ts'
import { TextField } from '#ui/field.tsx'
import { Card } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { signUp, signUpInput, type SignUpInput } from '../operations/sign-up.ts'
import { Captcha } from './captcha.tsx'
import { NewPassword } from './new-password.tsx'

type Unfinished = { email: string; handle: string } | null

/** A wallet that does not start says so when the form is sent. */
const findUnfinished = (): Promise<Unfinished> =>
  wallet.open().then(
    (keys) => keys.unfinishedSignUp(),
    () => null,
  )

/** `onPassword` hears the password of each attempt, and that it failed. */
export function SignUpForm({ onPassword }: { onPassword: (password?: string) => void }): ReactNode {
  const [unfinished, setUnfinished] = useState<Unfinished>(null)
  const [email, setEmail] = useState('')
  const [failures, setFailures] = useState(0)
  useEffect(() => void findUnfinished().then(setUnfinished), [])

  async function submit(input: SignUpInput, report: Report): Promise<void> {
    onPassword(input.password)
    try {
      await signUp(input, report)
    } catch (error) {
      onPassword()
      setFailures(failures + 1)
      if (isProblem(error, 'OtherSignUpUnfinished')) setUnfinished(await findUnfinished())
      throw error
    }
  }

  async function startOver(): Promise<void> {
    await (await wallet.open()).abandonSignUp()
    setUnfinished(null)
  }

  return (
    <>
      {unfinished && (
        <Notice
          action={
            <ConfirmButton
              question={t`Start over?`}
              description={t`If the handle ${unfinished.handle} was already given to you, it is lost for good.`}
              confirmLabel={t`Start over`}
              action={startOver}
            >{t`Start over`}</ConfirmButton>
          }
        >
          {t`You began to sign up as ${unfinished.handle}. Enter the same password to finish.`}
        </Notice>
      )}
      <Card>
        <Form schema={signUpInput} onSubmit={submit} submitLabel={t`Create account`} offChain>
          {(bind) => (
            <>
              <TextField
                {...bind('email')}
                label={t`E-mail`}
                type="email"
                autoComplete="username"
                defaultValue={unfinished?.email}
                onBlur={({ target }) => setEmail(target.value)}
              />
              <NewPassword
                {...bind('password')}
                label={t`Password`}
                known={email}
                hint={t`At least 9 characters. It locks your key, and no e-mail can reset it.`}
              />
              <HandleField {...bind('handle')} defaultValue={unfinished?.handle} />
              <Captcha key={failures} />
            </>
          )}
        </Form>
      </Card>
    </>
  )
}
