import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Form } from '#client/form.tsx'
import { Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { deleteAccount, deleteAccountInput } from '../operations/delete-account.ts'
import { downloadData } from '../operations/download-data.ts'
import { CurrentPassword } from './current-password.tsx'
import { Setting, SettingDialog, Tick } from './setting.tsx'

function DeleteForm({ email, hasPassword }: { email: string; hasPassword: boolean }): ReactNode {
  return (
    <Form schema={deleteAccountInput} onSubmit={deleteAccount} submitLabel={t`Delete for good`} offChain>
      {(bind) => (
        <>
          <Notice>
            {t`Your handle, profile, channels, videos, comments, posts and JOY are on the network, and stay there. Remove what you can first; the network’s history keeps even that.`}
          </Notice>
          {hasPassword && (
            <Notice tone="warning">
              {t`The encrypted copy of your key is deleted too. Without your recovery phrase or a backup file, your membership and JOY are lost for good.`}
            </Notice>
          )}
          <Tick {...bind('isUnderstood')} label={t`I understand that this cannot be undone`} />
          {hasPassword && <CurrentPassword {...bind('password')} email={email} />}
        </>
      )}
    </Form>
  )
}

export function DataSettings(props: { email: string; hasPassword: boolean }): ReactNode {
  return (
    <Section title={t`Your data`}>
      <List>
        <Setting title={t`A copy for you`} detail={t`All that this site keeps about you, as a JSON file.`}>
          <ActionButton action={downloadData}>{t`Download my data`}</ActionButton>
        </Setting>
        <Setting title={t`Leaving`} detail={t`Removes your account from this site. What is on the network stays.`}>
          <SettingDialog
            label={t`Delete my account`}
            variant="danger"
            description={t`This site forgets your e-mail, sessions, history, follows and notifications.`}
          >
            {() => <DeleteForm {...props} />}
          </SettingDialog>
        </Setting>
      </List>
    </Section>
  )
}
