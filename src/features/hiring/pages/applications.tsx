import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { StakingAccounts } from '#client/staking/account-list.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { Ruled } from '../openings.ts'
import { StandingBadge } from '../parts/badges.tsx'
import { HiringFrame } from '../parts/hiring-frame.tsx'
import { Outcome } from '../parts/outcome.tsx'
import { WithRules } from '../parts/with-rules.tsx'
import { openingPath } from '../paths.ts'
import { MyApplications } from '../queries.ts'
import { groupName, openingTitle } from '../words.ts'

function Item({ id, createdAt, opening }: { id: string; createdAt: string; opening: Ruled }): ReactNode {
  const application = opening.applications.find((one) => one.id === id)
  if (!application) return null
  return (
    <ListItem>
      <Stack gap={3}>
        <Row justify="space-between">
          <div>
            <h3 dir="auto">
              <Link to={openingPath(opening.id)}>{openingTitle(opening)}</Link>
            </h3>
            <Meta>
              <span>{t`${groupName(opening)} group`}</span>
              <Time iso={createdAt} />
            </Meta>
          </div>
          <StandingBadge standing={application.standing} />
        </Row>
        <Outcome opening={opening} application={application} />
      </Stack>
    </ListItem>
  )
}

function Applications({ memberId }: { memberId: string }): ReactNode {
  const paging = usePaging(10)
  const empty = (
    <Empty
      icon={FileText}
      title={t`No applications yet`}
      action={<ButtonLink to="/hiring">{t`See openings`}</ButtonLink>}
    >
      {t`Once you apply for a role, you can follow it and your stake here.`}
    </Empty>
  )
  return (
    <Query query={MyApplications} variables={{ where: { applicant: { id_eq: memberId } }, ...paging.variables }}>
      {({ applications }) => (
        <Paged paging={paging} items={applications} empty={empty}>
          {(page) => (
            <WithRules openings={page.map(({ opening }) => opening)}>
              {(openings) => (
                <List>
                  {page.map((application, position) => (
                    <Item key={application.id} {...application} opening={openings[position]!} />
                  ))}
                </List>
              )}
            </WithRules>
          )}
        </Paged>
      )}
    </Query>
  )
}

export default function ApplicationsPage(): ReactNode {
  return (
    <HiringFrame title={t`Your applications`}>
      <MembersOnly invitation={t`Sign in to see your applications.`}>
        {({ id }) => (
          <>
            <Applications memberId={id} />
            <StakingAccounts memberId={id} />
          </>
        )}
      </MembersOnly>
    </HiringFrame>
  )
}
