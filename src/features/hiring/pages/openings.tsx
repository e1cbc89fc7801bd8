import { Briefcase } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { useMember } from '#client/session.ts'
import { Empty } from '#ui/empty.tsx'
import { Stack } from '#ui/layout.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { searchFilter, stageFilter } from '../filters.ts'
import { HiringFrame } from '../parts/hiring-frame.tsx'
import { OpeningFilters } from '../parts/opening-filters.tsx'
import { OpeningList, UpcomingList } from '../parts/opening-list.tsx'
import { Openings, UpcomingOpenings, type Upcoming } from '../queries.ts'

const AlertsButton = lazy(() => import('../parts/alerts-button.tsx'))

const PAUSE_MS = 250

function Results({ show, search }: { show: string; search: ReturnType<typeof searchFilter> }): ReactNode {
  const [paging, [now]] = [usePaging(20), useState(Date.now)]
  const stage = stageFilter(show, now)
  const empty = (
    <Empty icon={Briefcase} title={t`No openings here`}>
      {Object.keys(search).length
        ? t`Try other words, or all groups.`
        : t`Leads post roles when their groups need people. Look again soon.`}
    </Empty>
  )

  const listing = { where: { ...search, ...(stage ?? { id_in: [] }) }, ...paging.variables }
  const list = (announced: Upcoming[]): ReactNode => (
    <Query query={Openings} variables={listing} ahead={<OpeningList openings={[]} listing={listing} />}>
      {({ openings }) => (
        <Paged<unknown> paging={paging} items={announced.length > openings.length ? announced : openings} empty={empty}>
          {() => (
            <Stack>
              {openings.length > 0 && <OpeningList openings={openings.slice(0, paging.size)} listing={listing} />}
              {announced.length > 0 && <UpcomingList upcoming={announced.slice(0, paging.size)} />}
            </Stack>
          )}
        </Paged>
      )}
    </Query>
  )

  // An upcoming opening either waits on chain for its date, or is only announced.
  if (show !== 'upcoming') return list([])
  return (
    <Query query={UpcomingOpenings} variables={{ where: search, ...paging.variables }}>
      {({ upcoming }) => list(upcoming)}
    </Query>
  )
}

export default function OpeningsPage(): ReactNode {
  const [[params], member] = [useSearchParams(), useMember()]
  const [show, words] = [params.get('show') ?? '', useDebounced(params.get('q') ?? '', PAUSE_MS)]
  const alerts = <Suspense>{member && config.gatewayFeatures && <AlertsButton />}</Suspense>
  return (
    <HiringFrame title={t`Openings`} action={alerts}>
      <OpeningFilters />
      <Results key={show} show={show} search={searchFilter(params.get('group') ?? '', words)} />
    </HiringFrame>
  )
}
