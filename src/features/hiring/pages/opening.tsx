import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { formatJoy } from '#client/money.ts'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { formatDuration } from '#ui/format.ts'
import { Card, Facts } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { groupName, groupOf, isOpen, openingTitle, weeklyReward } from '../openings.ts'
import { Applicants } from '../parts/applicants.tsx'
import { MyApplication } from '../parts/my-application.tsx'
import { StatusBadge } from '../parts/status-badge.tsx'
import { OpeningDetails, type Opening } from '../queries.ts'

function OpeningView({ opening }: { opening: Opening }): ReactNode {
  const member = useMember()
  // A lead's own opening is filled by the council.
  const isEmployer = useRole(groupOf(opening))?.isLead === true && opening.type === 'REGULAR'
  const { shortDescription, description } = opening.metadata
  return (
    <Page
      title={openingTitle(opening)}
      intro={shortDescription ?? undefined}
      back={{ to: '/hiring', label: t`Hiring` }}
      action={<StatusBadge status={opening.status} />}
    >
      <Card>
        <Facts
          facts={[
            [t`Group`, groupName(opening)],
            [t`Reward a week`, weeklyReward(opening)],
            [t`Stake`, formatJoy(opening.stakeAmount)],
            [t`Unlocks after leaving`, formatDuration(opening.unstakingPeriod * BLOCK_MS)],
          ]}
        />
      </Card>
      {description && (
        <section>
          <h2 className="visually-hidden">{t`About the role`}</h2>
          <Markdown>{description}</Markdown>
        </section>
      )}
      {!isEmployer && (member ?? isOpen(opening)) && (
        <MembersOnly invitation={t`Sign in to apply for this role.`}>
          {({ id }) => <MyApplication opening={opening} memberId={id} />}
        </MembersOnly>
      )}
      <Applicants opening={opening} canHire={isEmployer && isOpen(opening)} />
    </Page>
  )
}

export default function OpeningPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query query={OpeningDetails} variables={{ where: { id } }}>
      {({ opening }) =>
        opening ? (
          <OpeningView key={id} opening={opening} />
        ) : (
          <NotFound title={t`There is no such opening`} back={{ to: '/hiring', label: t`See all openings` }} />
        )
      }
    </Query>
  )
}
