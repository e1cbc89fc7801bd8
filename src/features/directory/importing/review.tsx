import { useState, type ReactNode } from 'react'
import { AppError, isCancelled } from '#client/errors.ts'
import { explain } from '#client/explain.ts'
import { Form } from '#client/form.tsx'
import type { Report } from '#client/transactions/run.ts'
import { placeInWords, type Finding, type Plan } from '#protocol/directory/files/findings.ts'
import { DIRECTORY_LIMITS } from '#protocol/directory/model.ts'
import { Muted } from '#ui/layout.tsx'
import { Notice, type Tone } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { plural, t } from '#ui/text.ts'
import { send, signedBy } from '../operations/send.ts'
import { NO_INPUT } from '../parts/batch-dialog.tsx'
import styles from '../parts/directory.module.css'
import { inWords } from '../source.ts'
import type { Checked } from './checked.ts'

const SHOWN = 50

function Findings({ tone, title, findings }: { tone: Tone; title: string; findings: Finding[] }): ReactNode {
  return (
    findings.length > 0 && (
      <Notice tone={tone}>
        <strong>{title}</strong>
        <ul className={styles.findings}>
          {findings.slice(0, SHOWN).map((finding, at) => (
            <li key={at}>{[inWords(placeInWords(finding)), inWords(finding.words)].filter(Boolean).join(': ')}</li>
          ))}
          {findings.length > SHOWN && <li>{t`… and ${findings.length - SHOWN} more.`}</li>}
        </ul>
      </Notice>
    )
  )
}

/** What stands in the way of an import, its preview, and the button that sends it. */
export function Review({
  plan,
  onDone,
  children,
}: {
  plan: Checked<Plan>
  onDone: () => void
  children: ReactNode
}): ReactNode {
  const { operations, problems, notes, signer } = plan
  const [createdIds, setCreatedIds] = useState<string[]>([])
  const batches = Math.ceil(operations.length / DIRECTORY_LIMITS.operations)

  async function submit(_: unknown, report: Report): Promise<void> {
    let saved = createdIds
    try {
      await send(report, operations, { createdIds, onSaved: (ids) => setCreatedIds((saved = ids)) })
    } catch (error) {
      if (!saved.length || isCancelled(error)) throw error
      throw new AppError('PartlyImported', t`${explain(error)} What was saved stays. Press Import to go on from there.`)
    }
    onDone()
  }

  return (
    <>
      <Findings
        tone="danger"
        title={plural(
          problems.length,
          'Nothing can be imported until # problem is mended.',
          'Nothing can be imported until # problems are mended.',
        )}
        findings={problems}
      />
      <Findings tone="warning" title={t`Worth knowing`} findings={notes} />
      {children}
      {!problems.length && !operations.length && (
        <Notice tone="success">{t`There is nothing here that the directory lacks.`}</Notice>
      )}
      {createdIds.length > 0 && <Progress label={t`Importing`} fraction={createdIds.length / operations.length} />}
      {signer && (
        <Form
          schema={NO_INPUT}
          submitLabel={t`Import`}
          cost={() => signedBy(signer, operations.slice(0, DIRECTORY_LIMITS.operations))}
          footer={batches > 1 && <Muted>{t`It takes about ${batches} transactions. For each:`}</Muted>}
          onSubmit={submit}
        />
      )}
    </>
  )
}
