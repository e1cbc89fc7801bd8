import { EyeOff, SearchX, ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { Empty } from '#ui/empty.tsx'
import { Checkbox } from '#ui/field.tsx'
import { List } from '#ui/list.tsx'
import { Paged, type Paging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import type { Case } from '../../desk-queries.ts'
import styles from './desk.module.css'
import type { Filter } from './filter.ts'

function NoCases({ filter: { view, kind, claim, text } }: { filter: Filter }): ReactNode {
  if (claim || text || (kind && kind !== 'ForumPost'))
    return <Empty icon={SearchX} title={t`Nothing matches`}>{t`Try other words, or take a filter off.`}</Empty>
  if (view === 'HIDDEN')
    return <Empty icon={EyeOff} title={t`Nothing is hidden`}>{t`What curators hide is listed here.`}</Empty>
  return (
    <Empty icon={ShieldCheck} title={t`Nothing is waiting`}>
      {t`What needs a decision shows here as it arrives.`}
    </Empty>
  )
}

interface Props {
  cases: Case[]
  paging: Paging
  filter: Filter
  selectedCount: number
  onToggleAll: () => void
  children: (found: Case) => ReactNode
}

export function QueueList({ cases, paging, filter, selectedCount, onToggleAll, children }: Props): ReactNode {
  return (
    <section className={styles.queue} aria-label={t`The queue`}>
      <Paged paging={paging} items={cases} empty={<NoCases filter={filter} />}>
        {(page) => (
          <>
            <div className={styles.all}>
              <Checkbox
                label={t`Select all`}
                checked={selectedCount === page.length}
                ref={(box) => void (box && (box.indeterminate = selectedCount > 0 && selectedCount < page.length))}
                onChange={onToggleAll}
              />
            </div>
            <List>{page.map(children)}</List>
          </>
        )}
      </Paged>
    </section>
  )
}
