import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { Form } from '#client/form.tsx'
import type { Account } from '#client/session.ts'
import { TextField } from '#ui/field.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { changeEmail, changeEmailInput } from '../operations/change-email.ts'
import { changePassword, changePasswordInput } from '../operations/change-password.ts'
import { sendLinkAgain } from '../operations/confirm-email.ts'
import { CurrentPassword } from './current-password.tsx'
import { NewPassword } from './new-password.tsx'
import { Setting, SettingDialog } from './setting.tsx'

export function EmailSetting({ account, hasPassword }: { account: Account; hasPassword: boolean }): ReactNode {
  const { email, isEmailConfirmed } = account
  const badge = isEmailConfirmed ? (
    <Badge tone="success">{t`Confirmed`}</Badge>
  ) : (
    <Badge tone="warning">{t`Not confirmed`}</Badge>
  )
  return (
    <Setting title={t`E-mail`} badge={badge} detail={email}>
      {!isEmailConfirmed && <ActionButton action={sendLinkAgain}>{t`Send a new link`}</ActionButton>}
      {config.gatewayFeatures && (
        <SettingDialog
          label={t`Change e-mail`}
          description={t`The new address counts at once, so check its spelling. A link to confirm it is sent there.`}
        >
          {(close) => (
            <Form
              schema={changeEmailInput}
              onSubmit={(input) => changeEmail(input).then(close)}
              submitLabel={t`Save`}
              offChain
            >
              {(bind) => (
                <>
                  <TextField {...bind('email')} label={t`New e-mail`} type="email" autoComplete="off" />
                  {hasPassword && <CurrentPassword {...bind('password')} email={email} />}
                </>
              )}
            </Form>
          )}
        </SettingDialog>
      )}
    </Setting>
  )
}

export function PasswordSetting({ email, onChanged }: { email: string; onChanged: () => void }): ReactNode {
  return (
    <Setting title={t`Password`} detail={t`It unlocks your key in the browser, and is never sent anywhere.`}>
      <SettingDialog
        label={t`Change password`}
        description={t`Your key, your recovery phrase and your backup files stay as they are.`}
      >
        {(close) => (
          <Form
            schema={changePasswordInput}
            onSubmit={(input) => changePassword(input).then(close).then(onChanged)}
            submitLabel={t`Save`}
            offChain
          >
            {(bind) => (
              <>
                <CurrentPassword {...bind('password')} label={t`Current password`} email={email} />
                <NewPassword {...bind('newPassword')} label={t`New password`} known={email} />
              </>
            )}
          </Form>
        )}
      </SettingDialog>
    </Setting>
  )
}
