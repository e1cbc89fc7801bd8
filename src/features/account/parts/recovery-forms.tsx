import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form, textInput } from '#client/form.tsx'
import { Button } from '#ui/button.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { FileDrop } from '#ui/file-drop.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { PasswordField } from '#ui/password-field.tsx'
import { t } from '#ui/text.ts'
import { emailInput, newPasswordInput, passwordOnlyInput } from '../operations/inputs.ts'
import { recoverFromFile, recoverFromPhrase, setNewPassword, type Recovered } from '../operations/recover.ts'
import { Identity, shortAddress } from './identity.tsx'
import { MembershipSelect } from './membership-select.tsx'
import { NewPassword } from './new-password.tsx'

interface Props {
  onFound: (recovered: Recovered) => void
}

const phraseInput = z.object({ phrase: textInput(1000) })
const resetInput = z.object({ email: emailInput, password: newPasswordInput, memberId: z.string() })

export function PhraseForm({ onFound }: Props): ReactNode {
  return (
    <Form
      schema={phraseInput}
      onSubmit={({ phrase }) => recoverFromPhrase(phrase).then(onFound)}
      submitLabel={t`Continue`}
      offChain
    >
      {(bind) => (
        <TextArea
          {...bind('phrase')}
          label={t`Recovery phrase`}
          hint={t`The 12 or 24 words, in order. They stay in this browser.`}
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
        />
      )}
    </Form>
  )
}

export function BackupFileForm({ onFound }: Props): ReactNode {
  const [file, setFile] = useState<File>()
  return (
    <Form
      schema={passwordOnlyInput}
      onSubmit={({ password }) => recoverFromFile(file, password).then(onFound)}
      submitLabel={t`Continue`}
      offChain
    >
      {(bind) => (
        <>
          <Stack gap={1}>
            <FileDrop label={t`Choose your backup file`} accept=".json,.txt,application/json" onFile={setFile} />
            <Muted>{file ? t`Chosen: ${file.name}` : t`Its name ends in “backup.json”.`}</Muted>
          </Stack>
          <PasswordField {...bind('password')} label={t`Password of the file`} autoComplete="off" />
        </>
      )}
    </Form>
  )
}

export function NewPasswordForm({ recovered, onBack }: { recovered: Recovered; onBack: () => void }): ReactNode {
  const { address, email, memberships } = recovered
  return (
    <Form
      schema={resetInput}
      onSubmit={(input) => setNewPassword(recovered, input)}
      submitLabel={t`Set password`}
      offChain
      footer={<Button variant="quiet" onClick={onBack}>{t`That is not me`}</Button>}
    >
      {(bind) => (
        <>
          <div>
            <Identity
              name={memberships.map(({ handle }) => handle).join(', ')}
              detail={email ?? shortAddress(address)}
            />
          </div>
          {!email && <Notice>{t`This member has no account here yet. Add an e-mail address to make one.`}</Notice>}
          <MembershipSelect memberships={memberships} />
          {email ? (
            <input hidden readOnly name="email" autoComplete="username" value={email} />
          ) : (
            <TextField {...bind('email')} label={t`E-mail`} type="email" autoComplete="username" />
          )}
          <NewPassword {...bind('password')} label={t`New password`} known={email ?? ''} autoFocus={email !== null} />
        </>
      )}
    </Form>
  )
}
