import type { ReactNode } from 'react'
import { Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Opening } from '../openings.ts'
import { ApplicationForm } from './application-form.tsx'
import { Outcome } from './outcome.tsx'

/** The member's applications to this opening, and the form while they may make one. */
export default function MyApplication({ opening, memberId }: { opening: Opening; memberId: string }): ReactNode {
  const own = opening.applications.filter((one) => one.memberId === memberId && one.standing !== 'WITHDRAWN')
  if (!own.length) return opening.phase === 'OPEN' && <ApplicationForm opening={opening} memberId={memberId} />
  return (
    <Section title={t`Your application`}>
      {own.map((application) => (
        <Outcome key={application.id} opening={opening} application={application} />
      ))}
    </Section>
  )
}
