import { Briefcase } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { formatJoy } from '#client/money.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Page } from '#ui/page.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { groupName, openingTitle, weeklyReward } from '../openings.ts'
import { StatusBadge } from '../parts/status-badge.tsx'
import { Openings } from '../queries.ts'

export default function OpeningsPage(): ReactNode {
  const paging = usePaging(20)
  const showsClosed = useSearchParams()[0].get('show') === 'closed'
  const statuses = showsClosed ? ['OpeningStatusFilled', 'OpeningStatusCancelled'] : ['OpeningStatusOpen']
  const empty = (
    <Empty
      icon={Briefcase}
      title={t`No openings here`}
    >{t`Leads post roles when their groups need people. Look again soon.`}</Empty>
  )

  return (
    <Page title={t`Hiring`} intro={t`The network pays members to run it. Find a role that suits you.`}>
      <Chips
        label={t`Which openings`}
        param="show"
        options={[
          { value: '', label: t`Open` },
          { value: 'closed', label: t`Closed` },
        ]}
      />
      <h2 className="visually-hidden">{t`Openings`}</h2>
      <Query query={Openings} variables={{ where: { status_json: { isTypeOf_in: statuses } }, ...paging.variables }}>
        {({ openings }) => (
          <Paged paging={paging} items={openings} empty={empty}>
            {(page) => (
              <List>
                {page.map((opening) => (
                  <LinkItem
                    key={opening.id}
                    to={`/hiring/opening/${opening.id}`}
                    title={openingTitle(opening)}
                    trailing={<StatusBadge status={opening.status} />}
                  >
                    <p dir="auto">{opening.metadata.shortDescription}</p>
                    <Meta>
                      <span>{t`${groupName(opening)} group`}</span>
                      <span>{t`${weeklyReward(opening)} a week`}</span>
                      <span>{t`${formatJoy(opening.stakeAmount)} stake`}</span>
                    </Meta>
                  </LinkItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </Page>
  )
}
