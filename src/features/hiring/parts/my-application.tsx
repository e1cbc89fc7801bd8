import { LockOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Form } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import { formatJoy } from '#client/money.ts'
import { ButtonLink } from '#ui/button.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { Card, Row, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { groupOf, isOpen } from '../openings.ts'
import { applicationInput, apply } from '../operations/apply.ts'
import { withdraw } from '../operations/withdraw.ts'
import { Applications, type Application, type Opening } from '../queries.ts'

function ApplicationForm({ opening }: { opening: Opening }): ReactNode {
  const questions = opening.metadata.applicationFormQuestions.toSorted((a, b) => a.index - b.index)
  return (
    <Card>
      <Section title={t`Apply`}>
        <Form
          schema={applicationInput}
          submitLabel={t`Stake and apply`}
          onSubmit={(input, report) => apply(opening, input, report)}
        >
          {(bind) => (
            <>
              {questions.map(({ id, index, question, type }) => {
                const Field = type === 'TEXT' ? TextField : TextArea
                return <Field key={id} {...bind(String(index))} label={question || t`Question ${index + 1}`} />
              })}
              <Notice>{t`Applying locks ${formatJoy(opening.stakeAmount)} in your own account. If you are not hired, withdraw to unlock it. Your answers are public.`}</Notice>
            </>
          )}
        </Form>
      </Section>
    </Card>
  )
}

function Outcome({ opening, application }: { opening: Opening; application: Application }): ReactNode {
  const [stake, status] = [formatJoy(application.stake), application.status.__typename]
  if (status === 'ApplicationStatusAccepted') {
    const start = groupOf(opening) === 'contentWorkingGroup' && (
      <ButtonLink to="/curation" variant="primary">{t`Start curating`}</ButtonLink>
    )
    return (
      <Notice
        tone="success"
        action={start}
      >{t`You are hired. Your stake of ${stake} stays locked while you hold the role.`}</Notice>
    )
  }
  return (
    <>
      {status === 'ApplicationStatusPending' ? (
        <Notice>{t`You have applied, and the lead has yet to decide. Your stake of ${stake} is locked meanwhile.`}</Notice>
      ) : (
        <Notice tone="warning">{t`The opening closed without you being hired. Your stake of ${stake} is still yours, and stays locked until you withdraw.`}</Notice>
      )}
      <Row justify="end">
        <ActionButton
          icon={LockOpen}
          action={(report) => withdraw(opening, application, report)}
        >{t`Withdraw and unlock`}</ActionButton>
      </Row>
    </>
  )
}

/** The member's application to this opening, or the form to make one. */
export function MyApplication({ opening, memberId }: { opening: Opening; memberId: string }): ReactNode {
  return (
    <Query
      query={Applications}
      variables={{ where: { opening: { id_eq: opening.id }, applicant: { id_eq: memberId } }, limit: 20 }}
    >
      {({ applications }) => {
        const application = applications.find(({ status }) => status.__typename !== 'ApplicationStatusWithdrawn')
        if (!application) return isOpen(opening) && <ApplicationForm opening={opening} />
        return (
          <Section title={t`Your application`}>
            <Outcome opening={opening} application={application} />
          </Section>
        )
      }}
    </Query>
  )
}
