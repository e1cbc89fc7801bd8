import type { ComponentProps, ReactNode } from 'react'
import { PasswordField } from '#ui/password-field.tsx'
import { t } from '#ui/text.ts'

/** Tells a password manager which account a form's passwords are for. */
export function AccountHint({ email }: { email: string }): ReactNode {
  return <input hidden readOnly autoComplete="username" value={email} />
}

export function CurrentPassword({
  email,
  ...props
}: Partial<ComponentProps<typeof PasswordField>> & { email: string }): ReactNode {
  return (
    <>
      <AccountHint email={email} />
      <PasswordField label={t`Password`} autoComplete="current-password" {...props} />
    </>
  )
}
