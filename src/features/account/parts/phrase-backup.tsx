import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form } from '#client/form.tsx'
import { currentMember } from '#client/session.ts'
import { Button } from '#ui/button.tsx'
import { TextField } from '#ui/field.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { markSaved } from '../unsaved-phrases.ts'
import styles from './phrase-backup.module.css'

/** One position from each third of the phrase. */
const pickPositions = (length: number): number[] =>
  [0, 1, 2].map((third) => Math.floor(((third + Math.random()) * length) / 3))

const wordInput = (word: string) =>
  z.string().check(
    z.refine((typed) => typed.trim().toLowerCase() === word, {
      error: () => t`That is not this word of your phrase.`,
    }),
  )

/** Shows the recovery phrase, then hides it and asks for three of its words. */
export function PhraseBackup({ words, onDone }: { words: string[]; onDone: () => void }): ReactNode {
  const [asked, setAsked] = useState<number[] | null>(null)

  function finish(): void {
    markSaved(currentMember().address)
    showToast(t`Your copy of the phrase is right. Keep it safe.`)
    onDone()
  }

  if (asked)
    return (
      <Form
        schema={z.object(Object.fromEntries(asked.map((position) => [position, wordInput(words[position]!)])))}
        onSubmit={finish}
        submitLabel={t`Check`}
        offChain
        footer={<Button variant="quiet" onClick={() => setAsked(null)}>{t`Show it again`}</Button>}
      >
        {(bind) => (
          <>
            <Muted>{t`Enter these three words from what you wrote down.`}</Muted>
            {asked.map((position, order) => (
              <TextField
                key={position}
                {...bind(String(position))}
                label={t`Word ${position + 1}`}
                autoFocus={order === 0}
                autoComplete="off"
                autoCapitalize="none"
                spellCheck={false}
              />
            ))}
          </>
        )}
      </Form>
    )

  return (
    <Stack>
      <ol className={styles.phrase} aria-label={t`Recovery phrase`} translate="no" lang="en" dir="ltr">
        {words.map((word, position) => (
          <li key={position}>{word}</li>
        ))}
      </ol>
      <Notice tone="warning">
        {t`Write these words on paper, in this order. Whoever has them has your account and its JOY, so show them to nobody.`}
      </Notice>
      <Row justify="end">
        <Button variant="primary" autoFocus onClick={() => setAsked(pickPositions(words.length))}>
          {t`I have written them down`}
        </Button>
      </Row>
    </Stack>
  )
}
