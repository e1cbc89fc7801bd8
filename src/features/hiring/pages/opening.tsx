import { lazy, Suspense, type ReactNode } from 'react'
import { useParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { applicantCount, deadlineOf, isOnChain, type Opening } from '../openings.ts'
import { Applicants } from '../parts/applicants.tsx'
import { PhaseBadge } from '../parts/badges.tsx'
import { Terms } from '../parts/terms.tsx'
import { WithRules } from '../parts/with-rules.tsx'
import { OpeningDetails } from '../queries.ts'
import { formatMoment, groupOf, openingTitle } from '../words.ts'

const MyApplication = lazy(() => import('../parts/my-application.tsx'))
const OpeningTools = lazy(() => import('../parts/opening-tools.tsx'))

function OpeningView({ opening }: { opening: Opening }): ReactNode {
  const [member, { phase, rules, metadata }] = [useMember(), opening]
  // A lead's own opening is filled by the council.
  const isEmployer = useRole(groupOf(opening))?.isLead === true && opening.type === 'REGULAR'
  const hasApplied = opening.applications.some((one) => one.memberId === member?.id && one.standing !== 'WITHDRAWN')
  return (
    <Page
      title={openingTitle(opening)}
      intro={metadata.shortDescription ?? undefined}
      back={{ to: '/hiring', label: t`Hiring` }}
      action={<PhaseBadge phase={phase} />}
    >
      <Suspense>{isEmployer && isOnChain(opening) && <OpeningTools opening={opening} />}</Suspense>
      <Terms
        group={groupOf(opening)}
        rewardPerBlock={opening.rewardPerBlock}
        stake={opening.stakeAmount}
        unstaking={opening.unstakingPeriod}
        starts={rules.startsAt}
        deadline={deadlineOf(opening)}
        applicants={applicantCount(opening)}
        rules={rules}
        texts={metadata}
      />
      {phase === 'UPCOMING' && <Notice>{t`You can apply from ${formatMoment(rules.startsAt!)}.`}</Notice>}
      {opening.type === 'LEADER' && isOnChain(opening) && <Notice>{t`The council chooses a group’s lead.`}</Notice>}
      {(hasApplied || (phase === 'OPEN' && !isEmployer)) && (
        <MembersOnly invitation={t`Sign in to apply for this role.`}>
          {({ id }) => (
            <Suspense>
              <MyApplication key={id} opening={opening} memberId={id} />
            </Suspense>
          )}
        </MembersOnly>
      )}
      <Applicants opening={opening} isEmployer={isEmployer} />
    </Page>
  )
}

export default function OpeningPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query query={OpeningDetails} variables={{ where: { id } }}>
      {({ opening }) =>
        opening ? (
          <WithRules openings={[opening]}>{([ruled]) => <OpeningView key={id} opening={ruled!} />}</WithRules>
        ) : (
          <NotFound title={t`There is no such opening`} back={{ to: '/hiring', label: t`See all openings` }} />
        )
      }
    </Query>
  )
}
