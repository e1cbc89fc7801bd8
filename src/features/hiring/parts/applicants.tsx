import { useState, type ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Byline } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { hire } from '../operations/hire.ts'
import { Applications, type Application, type Opening } from '../queries.ts'
import { StatusBadge } from './status-badge.tsx'

function Applicant({
  application: { applicant, createdAt, answers },
  children,
}: {
  application: Application
  children: ReactNode
}): ReactNode {
  return (
    <ListItem>
      <Stack gap={3}>
        <Row justify="space-between">
          <Byline handle={applicant.handle} at={createdAt} />
          {children}
        </Row>
        {answers
          .toSorted((a, b) => a.question.index - b.question.index)
          .map(({ id, question, answer }) => (
            <div key={id}>
              <Muted>{question.question}</Muted>
              <Markdown>{answer}</Markdown>
            </div>
          ))}
      </Stack>
    </ListItem>
  )
}

/** Applications are public. With `canHire`, the lead chooses among them here. */
export function Applicants({ opening, canHire }: { opening: Opening; canHire: boolean }): ReactNode {
  const paging = usePaging(20)
  const [chosen, setChosen] = useState<number[]>([])
  const toggle = (id: number): void =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id])

  const verdictOn = ({ runtimeId, status, applicant }: Application): ReactNode =>
    canHire && status.__typename === 'ApplicationStatusPending' ? (
      <Checkbox
        label={t`Choose ${applicant.handle}`}
        checked={chosen.includes(runtimeId)}
        onChange={() => toggle(runtimeId)}
      />
    ) : (
      <StatusBadge status={status} />
    )

  return (
    <Section title={t`Applicants`}>
      <Query query={Applications} variables={{ where: { opening: { id_eq: opening.id } }, ...paging.variables }}>
        {({ applications }) => (
          <Paged paging={paging} items={applications} empty={<Muted>{t`Nobody has applied yet.`}</Muted>}>
            {(page) => (
              <>
                <List>
                  {page.map((application) => (
                    <Applicant key={application.id} application={application}>
                      {verdictOn(application)}
                    </Applicant>
                  ))}
                </List>
                {canHire && (
                  <Row justify="space-between">
                    <Muted>{t`Choose everyone you want. Hiring closes the opening.`}</Muted>
                    <ActionButton
                      variant="primary"
                      disabled={!chosen.length}
                      action={(report) => hire(opening, chosen, report)}
                    >
                      {chosen.length ? plural(chosen.length, 'Hire # applicant', 'Hire # applicants') : t`Hire`}
                    </ActionButton>
                  </Row>
                )}
              </>
            )}
          </Paged>
        )}
      </Query>
    </Section>
  )
}
