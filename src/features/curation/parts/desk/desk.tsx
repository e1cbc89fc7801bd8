import { Keyboard } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { apollo } from '#client/graphql/apollo.ts'
import { Query } from '#client/graphql/query.tsx'
import { Button } from '#ui/button.tsx'
import { usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Queue } from '../../desk-queries.ts'
import { parseKey } from '../../items.ts'
import { Bench, type Staff } from './bench.tsx'
import styles from './desk.module.css'
import { filterIn } from './filter.ts'
import { QueueFilters, QueueViews } from './queue-filters.tsx'
import { ShortcutsDialog, useShortcuts } from './shortcuts.tsx'

const PAGE_SIZE = 25
const REFRESH_MS = 10_000

/** Shows new reports, and colleagues' claims and decisions, without being asked. */
function useRefreshing(): void {
  useEffect(() => {
    const refresh = (): Promise<unknown> =>
      apollo.refetchQueries({
        include: 'active',
        onQueryUpdated: ({ queryName = '' }) => /^(Queue|CaseDetails)/.test(queryName),
      })
    const timer = setInterval(() => document.hidden || void refresh().catch(() => {}), REFRESH_MS)
    return () => clearInterval(timer)
  }, [])
}

export function Desk(staff: Staff): ReactNode {
  const [params] = useSearchParams()
  const paging = usePaging(PAGE_SIZE)
  const search = useRef<HTMLInputElement>(null)
  const [showsHelp, setShowsHelp] = useState(false)
  const filter = filterIn(params)
  useRefreshing()
  useShortcuts({ '/': () => search.current!.select(), '?': () => setShowsHelp(true) })

  return (
    <div className={styles.desk} data-has-item={parseKey(params.get('item')) !== null}>
      <div className={styles.views}>
        <QueueViews isCurator={staff.role !== undefined} />
        <Button variant="quiet" icon={Keyboard} className={styles.help} onClick={() => setShowsHelp(true)}>
          {t`Shortcuts`}
        </Button>
      </div>
      <QueueFilters searchRef={search} />
      <Query query={Queue} variables={{ ...filter, ...paging.variables }} skeleton={<Skeleton count={6} />}>
        {({ cases }) => <Bench key={JSON.stringify([filter, paging.page])} {...staff} {...{ cases, paging, filter }} />}
      </Query>
      {showsHelp && <ShortcutsDialog onClose={() => setShowsHelp(false)} />}
    </div>
  )
}
