import { useState, type ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { wallet } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { passwordOnlyInput } from '../operations/inputs.ts'
import { backupInput, saveBackup } from '../operations/save-backup.ts'
import { useUnsavedPhrases } from '../unsaved-phrases.ts'
import { CurrentPassword } from './current-password.tsx'
import { NewPassword } from './new-password.tsx'
import { PhraseBackup } from './phrase-backup.tsx'
import { Setting, SettingDialog } from './setting.tsx'

function Phrase({ email, onDone }: { email: string; onDone: () => void }): ReactNode {
  const [words, setWords] = useState<string[]>()
  if (words) return <PhraseBackup words={words} onDone={onDone} />
  return (
    <Form
      schema={passwordOnlyInput}
      onSubmit={async ({ password }) => setWords(await (await wallet.open()).revealPhrase({ email, password }))}
      submitLabel={t`Continue`}
      offChain
    >
      {(bind) => <CurrentPassword {...bind('password')} email={email} />}
    </Form>
  )
}

export function PhraseSetting({ email, address }: { email: string; address: Address }): ReactNode {
  const isUnsaved = useUnsavedPhrases((times) => times[address] !== undefined)
  return (
    <Setting
      title={t`Recovery phrase`}
      badge={isUnsaved && <Badge tone="warning">{t`Not saved yet`}</Badge>}
      detail={t`The words that let you set a new password if you forget yours. No e-mail can do that.`}
    >
      <SettingDialog
        label={t`Show the phrase`}
        variant={isUnsaved ? 'primary' : 'secondary'}
        description={t`Make sure that nobody sees your screen.`}
      >
        {(close) => <Phrase email={email} onDone={close} />}
      </SettingDialog>
    </Setting>
  )
}

export function BackupFileSetting({ email }: { email: string }): ReactNode {
  return (
    <Setting
      title={t`Backup file`}
      detail={t`Your key, encrypted. It also sets a new password, and polkadot.js and other wallets import it.`}
    >
      <SettingDialog
        label={t`Download a backup`}
        description={t`The file gets a password of its own. Write that down, and keep it apart from the file.`}
      >
        {(close) => (
          <Form
            schema={backupInput}
            onSubmit={(input) => saveBackup(input).then(close)}
            submitLabel={t`Download`}
            offChain
          >
            {(bind) => (
              <>
                <CurrentPassword {...bind('password')} label={t`Your password`} email={email} />
                <NewPassword
                  {...bind('filePassword')}
                  label={t`Password for the file`}
                  known={email}
                  autoComplete="off"
                />
              </>
            )}
          </Form>
        )}
      </SettingDialog>
    </Setting>
  )
}
