import type { OperationVariables, TypedDocumentNode } from '@apollo/client'
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { useLocation } from 'react-router'
import { Button } from '#ui/button.tsx'
import { Query } from './query.tsx'

interface Props<Data, Variables, Item> {
  /** Takes `offset` and `limit`. */
  query: TypedDocumentNode<Data, Variables>
  variables: NoInfer<Variables>
  size: number
  items: (data: Data) => readonly Item[]
  /** The label of the button that adds a page. */
  more: string
  /** Adds pages as the reader scrolls. Only for the last thing on a page, since nothing below it could be reached. */
  followsScroll?: boolean
  skeleton?: ReactNode
  empty: ReactNode
  children: (items: Item[]) => ReactNode
}

/** Which pages were open at each stop in the browser's history, so that going back finds the same place. */
const opened = new Set<string>()

function More({
  label,
  followsScroll,
  onOpen,
}: {
  label: string
  followsScroll?: boolean
  onOpen: () => void
}): ReactNode {
  const button = useRef<HTMLButtonElement>(null)
  const open = useEffectEvent(onOpen)
  useEffect(() => {
    if (!followsScroll) return
    const sight = new IntersectionObserver(([entry]) => entry?.isIntersecting && open(), { rootMargin: '100% 0px' })
    sight.observe(button.current!)
    return () => sight.disconnect()
  }, [followsScroll])
  return (
    <Button ref={button} onClick={onOpen}>
      {label}
    </Button>
  )
}

/** `seen` are the ids of the page before, which come again if something new has pushed them down meanwhile. */
function Part<Data, Variables extends OperationVariables, Item extends { id: string }>({
  list,
  offset,
  seen,
}: {
  list: Props<Data, Variables, Item>
  offset: number
  seen: string[]
}): ReactNode {
  const { query, variables, size, items, more, followsScroll, skeleton, empty, children } = list
  const place = JSON.stringify([useLocation().key, variables, offset])
  const [isOpen, setOpen] = useState(offset === 0 || opened.has(place))
  useEffect(() => {
    if (isOpen && offset) opened.add(place)
  }, [isOpen, offset, place])

  if (!isOpen) return <More label={more} followsScroll={followsScroll} onOpen={() => setOpen(true)} />
  return (
    <Query query={query} variables={{ ...variables, offset, limit: size + 1 }} skeleton={skeleton}>
      {(data) => {
        const page = items(data).slice(0, size)
        if (!page.length) return offset === 0 && empty
        return (
          <>
            {children(page.filter(({ id }) => !seen.includes(id)))}
            {items(data).length > size && <Part list={list} offset={offset + size} seen={page.map(({ id }) => id)} />}
          </>
        )
      }}
    </Query>
  )
}

/** A list that grows a page at a time. Each page is a query of its own, so adding one renders none of the others. */
export function Endless<Data, Variables extends OperationVariables, Item extends { id: string }>(
  list: Props<Data, Variables, Item>,
): ReactNode {
  return <Part key={JSON.stringify(list.variables)} list={list} offset={0} seen={[]} />
}
