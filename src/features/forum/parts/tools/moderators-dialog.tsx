import type { ReactNode } from 'react'
import { Link } from 'react-router'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { Query } from '#client/graphql/query.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Category } from '../../categories.tsx'
import { ForumWorkers } from '../../moderation-queries.ts'
import { assignModerators } from '../../operations/assign-moderators.ts'

/** Each box is named by its worker's id, and only ticked boxes are sent. */
const tickedInput = z.pipe(
  z.record(z.string(), z.string()),
  z.transform((ticked) => Object.keys(ticked)),
)

const WORKERS = { where: { group: { id_eq: 'forumWorkingGroup' }, isActive_eq: true, isLead_eq: false } }

export function ModeratorsDialog({ category }: { category: Category }): ReactNode {
  return (
    <Query query={ForumWorkers} variables={WORKERS} skeleton={null}>
      {({ workers }) => (
        <ActionDialog
          title={t`Moderators of “${category.title}”`}
          description={t`They also moderate every category under it. The lead moderates everywhere.`}
          submitLabel={t`Save`}
          done={t`The moderators are saved.`}
          schema={tickedInput}
          build={(workerIds) => assignModerators(category, workerIds)}
        >
          {() => (
            <Stack gap={1}>
              {workers.map(({ id, membership }) => (
                <Checkbox
                  key={id}
                  name={id}
                  label={membership.handle}
                  defaultChecked={category.moderatorIds.includes(id)}
                />
              ))}
              <Muted>
                {workers.length ? t`Only the forum’s workers can moderate.` : t`The forum has no workers yet.`}{' '}
                <Link to="/hiring">{t`Hire one`}</Link>
              </Muted>
            </Stack>
          )}
        </ActionDialog>
      )}
    </Query>
  )
}
