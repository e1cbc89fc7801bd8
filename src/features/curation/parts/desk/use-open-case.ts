import { skipToken, useQuery } from '@apollo/client/react'
import { useEffect, useState } from 'react'
import { useNavigate, useSearchParams } from 'react-router'
import { CaseDetails, type Case } from '../../desk-queries.ts'
import { keyOf, parseKey, type ItemRef } from '../../items.ts'
import { useSearchWith } from './filter.ts'

interface OpenCase {
  ref: ItemRef | null
  /** Undefined while one that is not in the list is loading. */
  found: Case | undefined
  step: (by: 1 | -1) => void
  /** After a decision on these: if the open one is among them, on to the next that is not. */
  leave: (keys: string[]) => void
}

function focusRow(key: string | undefined): void {
  const links = [...document.querySelectorAll<HTMLElement>('[data-case]')]
  links.find(({ dataset }) => dataset.case === key)?.focus()
}

/**
 * The item that the address names, or else the one that was first in the list. That one stays while it is listed, so
 * that a report arriving meanwhile does not change what a key is about to decide on.
 */
export function useOpenCase(page: Case[]): OpenCase {
  const [[params], navigate, searchWith] = [useSearchParams(), useNavigate(), useSearchWith()]
  const [firstKey, setFirstKey] = useState(page[0]?.id)
  if (page[0] && !page.some(({ id }) => id === firstKey)) setFirstKey(page[0].id)

  const ref = parseKey(params.get('item')) ?? (page[0] ? parseKey(firstKey ?? null) : null)
  const position = page.findIndex(({ id }) => ref && id === keyOf(ref))
  // The pane is what asks for this.
  const { data } = useQuery(CaseDetails, ref ? { variables: { item: ref }, fetchPolicy: 'cache-only' } : skipToken)

  // A dialog that closes hands the focus back a moment later, perhaps to a row that has gone.
  const [wanted, setWanted] = useState<{ key?: string }>({})
  useEffect(() => {
    const timer = setTimeout(() => focusRow(wanted.key))
    return () => clearTimeout(timer)
  }, [wanted])

  function open(key = ''): void {
    void navigate(searchWith({ item: key }), { replace: true, preventScrollReset: true, flushSync: true })
    setWanted({ key })
  }

  return {
    ref,
    found: page[position] ?? (ref && data?.found?.id === keyOf(ref) ? data.found : undefined),
    step(by) {
      const next = page[position + by] ?? page[position]
      if (next) open(next.id)
    },
    leave(keys) {
      if (position < 0 || !keys.includes(page[position]!.id)) return
      const others = [...page.slice(position), ...page.slice(0, position).toReversed()]
      open(others.find(({ id }) => !keys.includes(id))?.id)
    },
  }
}
