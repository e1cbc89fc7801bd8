import { X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Link } from 'react-router'
import { CloseDialog } from '#client/action-dialog.tsx'
import { isCancelled } from '#client/errors.ts'
import { explain } from '#client/explain.ts'
import type { Role } from '#client/roles.ts'
import { Button } from '#ui/button.tsx'
import { Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import type { Paging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Case } from '../../desk-queries.ts'
import { itemOf, keyOf, type Borrowed, type Item } from '../../items.ts'
import type { Action } from '../../offers.ts'
import { setClaimed } from '../../operations/set-claimed.ts'
import { useStanding } from '../../use-standing.ts'
import { DecisionDialog } from '../decision-dialog.tsx'
import { pagePathOf } from './case-content.tsx'
import { CasePane } from './case-pane.tsx'
import { CommandButtons } from './command-buttons.tsx'
import { commandsFor, type Doers } from './commands.ts'
import styles from './desk.module.css'
import type { Filter } from './filter.ts'
import { QueueList } from './queue-list.tsx'
import { QueueRow } from './queue-row.tsx'
import { useShortcuts } from './shortcuts.tsx'
import { useOpenCase } from './use-open-case.ts'

export interface Staff {
  memberId: string
  /** In the content group. A forum moderator has none. */
  role?: Role
  borrowed: Borrowed
}

interface Props extends Staff {
  cases: Case[]
  paging: Paging
  filter: Filter
}

const claim: Doers['claim'] = (...args) =>
  void setClaimed(...args).catch((error: unknown) => isCancelled(error) || showToast(explain(error), 'danger'))

/** One page of the queue, with the open item beside it. */
export function Bench({ memberId, role, borrowed, ...list }: Props): ReactNode {
  const page = list.cases.slice(0, list.paging.size)
  const { ref, found, step, leave } = useOpenCase(page)
  const [selectedKeys, setSelectedKeys] = useState<string[]>([])
  const [dialog, setDialog] = useState<ReactNode>(null)

  const items = page.map((each) => itemOf(each, borrowed))
  const [opened, selected] = [
    found && itemOf(found, borrowed),
    items.filter((item) => selectedKeys.includes(keyOf(item))),
  ]
  const isListed = !found || page.includes(found)
  const { standing, error, reload } = useStanding(isListed ? items : [...items, opened!])
  const isUnseated =
    role &&
    !role.isLead &&
    standing?.groups.every(({ active, curators }) => !active || !curators.has(BigInt(role.runtimeId)))

  const targets = selected.length ? selected : opened ? [opened] : []
  function ask(action: Action, fitting: Item[]): void {
    function onDecided(): void {
      const keys = fitting.map(keyOf)
      setSelectedKeys((all) => all.filter((key) => !keys.includes(key)))
      leave(keys)
      reload()
    }
    setDialog(
      <DecisionDialog {...{ action, role, onDecided }} items={fitting} skipped={targets.length - fitting.length} />,
    )
  }
  const commands = commandsFor(targets, { memberId, curator: role, standing }, { ask, claim })

  const toggle = (key: string): void =>
    setSelectedKeys((all) => (all.includes(key) ? all.filter((each) => each !== key) : [...all, key]))
  const toggleAll = (): void => setSelectedKeys(selected.length === items.length ? [] : items.map(keyOf))

  useShortcuts({
    ...Object.fromEntries(commands.toReversed().map(({ key, run }) => [key, run])),
    j: () => step(1),
    k: () => step(-1),
    x: found && (() => toggle(found.id)),
    '*': toggleAll,
    o: found && (() => void window.open(pagePathOf(found), '_blank')),
    escape: selected.length ? () => setSelectedKeys([]) : undefined,
  })

  return (
    <>
      <QueueList {...list} selectedCount={selected.length} onToggleAll={toggleAll}>
        {(each) => (
          <QueueRow
            key={each.id}
            found={each}
            item={items[page.indexOf(each)]!}
            isOpen={each === found}
            isSelected={selectedKeys.includes(each.id)}
            onToggle={() => toggle(each.id)}
          />
        )}
      </QueueList>
      <Stack key={ref && keyOf(ref)} className={styles.pane}>
        {error !== undefined && (
          <Notice tone="danger" action={<Button onClick={reload}>{t`Try again`}</Button>}>
            {t`What your group may do is not known. ${explain(error)}`}
          </Notice>
        )}
        {isUnseated && (
          <Notice tone="warning" action={<Link to="/curation/groups">{t`See the groups`}</Link>}>
            {t`You are in no active curator group, so you can only dismiss. Ask the content lead to add you to one.`}
          </Notice>
        )}
        {ref && (
          <CasePane item={ref} memberId={memberId} player={borrowed.player}>
            {!selected.length && <CommandButtons commands={commands} />}
          </CasePane>
        )}
      </Stack>
      {selected.length > 0 && (
        <div className={styles.selection} role="group" aria-label={t`The selected items`}>
          <strong aria-live="polite">{t`${selected.length} selected`}</strong>
          <CommandButtons commands={commands} />
          <Button variant="quiet" icon={X} aria-label={t`Select none`} onClick={() => setSelectedKeys([])} />
        </div>
      )}
      <CloseDialog value={() => setDialog(null)}>{dialog}</CloseDialog>
    </>
  )
}
