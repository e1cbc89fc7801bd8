import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { ExcludeContent } from '../content-queries.ts'
import { subjectOf } from '../links.ts'

const linksIn = (text: string): string[] => text.trim().split(/\s+/)
const misfitIn = (text: string): string | undefined => linksIn(text).find((link) => !subjectOf(link))

const schema = z.object({
  links: textInput(50_000).check(
    z.refine((text) => misfitIn(text) === undefined, {
      error: ({ input }) => t`“${misfitIn(input as string)!}” is not a link to a video, a channel or a comment.`,
    }),
  ),
  rationale: textInput(1000),
})

async function exclude({ links, rationale }: z.infer<typeof schema>): Promise<void> {
  const subjects = linksIn(links).map((link) => subjectOf(link)!)
  let count = 0
  for (const type of new Set(subjects.map(({ type }) => type))) {
    const ids = subjects.flatMap((subject) => (subject.type === type ? subject.id : []))
    count += (await change(ExcludeContent, { type, ids, rationale })).excluded.numberOfEntitiesAffected
  }
  if (!count) throw new AppError('NothingToHide', t`That is hidden already, or does not exist.`)
}

export function ExcludeDialog(): ReactNode {
  return (
    <ActionDialog
      title={t`Hide content`}
      description={t`It goes from this site only, with all that hangs on it, and you can restore it. Its owner and the curators still see it.`}
      submitLabel={t`Hide`}
      done={t`It is hidden.`}
      schema={schema}
      onSubmit={exclude}
    >
      {(bind) => (
        <>
          <TextArea
            label={t`Links`}
            hint={t`To videos, channels or comments, one to a line.`}
            rows={3}
            spellCheck={false}
            {...bind('links')}
          />
          <TextArea
            label={t`Reason`}
            hint={t`The owner of a video or channel sees it.`}
            rows={2}
            {...bind('rationale')}
          />
        </>
      )}
    </ActionDialog>
  )
}
