import { CircleX, Send } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate, useParams } from 'react-router'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { removeAnnouncement } from '../operations/announce-opening.ts'
import { Terms } from '../parts/terms.tsx'
import { groupPath, newOpeningPath } from '../paths.ts'
import { UpcomingOpenings, type Upcoming } from '../queries.ts'
import { groupOf, openingTitle } from '../words.ts'

function Announcement({ upcoming }: { upcoming: Upcoming }): ReactNode {
  const [{ id, metadata }, group, navigate] = [upcoming, groupOf(upcoming), useNavigate()]
  const [role, remove] = [useRole(group), removeAnnouncement(group, id)]
  return (
    <Page
      title={openingTitle(upcoming)}
      intro={metadata.shortDescription ?? undefined}
      back={{ to: '/hiring?show=upcoming', label: t`Hiring` }}
      action={<Badge>{t`Announced`}</Badge>}
    >
      {role?.isLead && (
        <Row gap={2}>
          <ButtonLink to={newOpeningPath(group, id)} variant="primary" icon={Send}>{t`Open it`}</ButtonLink>
          <ConfirmButton
            icon={CircleX}
            question={t`Take this announcement back?`}
            description={t`It is no longer listed, here or in other apps.`}
            confirmLabel={t`Take it back`}
            cost={remove}
            action={(report) => runTransaction(report, remove).then(() => navigate(groupPath(group)))}
          >{t`Cancel announcement`}</ConfirmButton>
        </Row>
      )}
      <Notice>{t`The lead plans this opening. It takes no applications yet, and its terms may change.`}</Notice>
      <Terms
        group={group}
        rewardPerBlock={upcoming.rewardPerBlock}
        stake={upcoming.stakeAmount}
        starts={upcoming.expectedStart}
        deadline={metadata.expectedEnding}
        texts={metadata}
      />
    </Page>
  )
}

export default function UpcomingPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query query={UpcomingOpenings} variables={{ where: { id_eq: id } }}>
      {({ upcoming: [found] }) =>
        found ? (
          <Announcement upcoming={found} />
        ) : (
          <NotFound title={t`This is no longer announced`} back={{ to: '/hiring', label: t`See all openings` }} />
        )
      }
    </Query>
  )
}
