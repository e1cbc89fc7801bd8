import { useState, type ReactNode } from 'react'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Checkbox, TextArea } from '#ui/field.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { AppError } from '../errors.ts'
import { useAction } from '../use-action.ts'
import styles from './report-dialog.module.css'
import { sendReport, type Reported } from './send-report.ts'

/** The rest is for the chosen problem, which is sent before them. */
const MAX_DETAILS = CURATION_LIMITS.textLength - 100

const problems = (): string[] => [
  t`Spam or a scam`,
  t`Hate or harassment`,
  t`Sexual content`,
  t`Violence or danger`,
  t`Harm to children`,
  t`Copyright`,
]

const TITLES = {
  Video: () => t`Report this video`,
  Channel: () => t`Report this channel`,
  Comment: () => t`Report this comment`,
}

/** It does without `Form`, which would load the wallet for a visitor. */
export default function ReportDialog({ item, onClose }: { item: Reported; onClose: () => void }): ReactNode {
  const [problem, setProblem] = useState<string | null>(null)
  const [typed, setTyped] = useState('')
  const { step, error, run } = useAction()
  const details = typed.trim()

  async function send(): Promise<void> {
    if (!problem && !details) throw new AppError('NoReason', t`Choose what is wrong, or say it in your own words.`)
    if (details.length > MAX_DETAILS)
      throw new AppError('TooLong', t`Use at most ${MAX_DETAILS} characters; this has ${details.length}.`)
    if (await sendReport(item, [problem, details].filter(Boolean).join(': ')))
      showToast(t`Thank you. The curators have your report.`)
    else showToast(t`You have reported this already.`, 'info')
    onClose()
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={TITLES[item.kind]()}
      description={t`Curators read your reason. Neither they nor the owner are told who gave it.`}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault()
          void run(send)
        }}
      >
        <Stack>
          <fieldset className={styles.problems}>
            <legend>{t`What is wrong with it?`}</legend>
            {[...problems(), ''].map((each) => (
              <Checkbox
                key={each}
                type="radio"
                name="problem"
                label={each || t`Something else`}
                checked={problem === each}
                onChange={() => setProblem(each)}
              />
            ))}
          </fieldset>
          <TextArea
            label={t`Details`}
            rows={3}
            hint={item.kind === 'Video' ? t`Say at what time it happens, if you can.` : undefined}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {error && <Notice tone="danger">{error}</Notice>}
          <Row justify="end">
            <Button type="submit" variant="primary" busy={step !== null}>
              {step ?? t`Send report`}
            </Button>
          </Row>
        </Stack>
      </form>
    </Dialog>
  )
}
