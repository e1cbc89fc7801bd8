import { useEffect, useRef, type RefObject } from 'react'

const middleOf = (element: Element): number => element.getBoundingClientRect().left + element.clientWidth / 2

/** For a row of links that scrolls sideways: on a narrow screen the current one may lie past its edge. */
export function useCurrentInView(current: string | number): RefObject<HTMLElement | null> {
  const row = useRef<HTMLElement>(null)
  useEffect(() => {
    // A phone's window also changes its height, as the page scrolls.
    let width = 0
    function centre(): void {
      const link = row.current?.querySelector('[aria-current=page], [aria-current=true]')
      if (link && width !== innerWidth) row.current!.scrollLeft += middleOf(link) - middleOf(row.current!)
      width = innerWidth
    }
    centre()
    addEventListener('resize', centre)
    return () => removeEventListener('resize', centre)
  }, [current])
  return row
}
