import { KeyRound } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { wallet } from '#client/workers.ts'
import { Button } from '#ui/button.tsx'
import { Card, Row, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { credentialsWith } from '../operations/own-key.ts'
import { PhraseBackup } from './phrase-backup.tsx'
import { useNextPath } from './signed-out-page.tsx'

/** The last step of signing up. It uses the password just typed, so a slip in that cannot lock its owner out of the phrase. */
export function FirstBackup({ password }: { password: string }): ReactNode {
  const [words, setWords] = useState<string[]>()
  const [navigate, next] = [useNavigate(), useNextPath()]
  const leave = (): void => void navigate(next, { replace: true })
  const reveal = async (): Promise<void> =>
    setWords(await (await wallet.open()).revealPhrase(credentialsWith(password)))

  return (
    <Page title={t`Save your recovery phrase`} intro={t`Your account is ready. This takes a minute more.`} width="form">
      <Card>
        {words ? (
          <PhraseBackup words={words} onDone={leave} />
        ) : (
          <Stack>
            <p>{t`Only you hold the key to your account, so no e-mail can reset your password. If you forget it, these twelve words are the way back in.`}</p>
            <p>{t`Have a pen and paper ready, and make sure that nobody sees your screen.`}</p>
            <Row justify="end">
              <ActionButton variant="primary" icon={KeyRound} action={reveal}>{t`Show my phrase`}</ActionButton>
            </Row>
          </Stack>
        )}
      </Card>
      <Row justify="end">
        <Button variant="quiet" onClick={leave}>{t`Do this later`}</Button>
      </Row>
    </Page>
  )
}
