import { useEffect, type RefObject } from 'react'
import { config } from '#client/config.ts'
import { apollo } from '#client/graphql/apollo.ts'
import { useMember } from '#client/session.ts'
import { MarkThreadRead } from '../../member-queries.ts'

const PAUSE_MS = 800

/** Moves the member's marker to the furthest post that has come into sight. `lastPosition` is the page's. */
export function useMarker(list: RefObject<HTMLElement | null>, threadId: string, lastPosition: number): void {
  const memberId = useMember()?.id
  useEffect(() => {
    if (!config.gatewayFeatures || !memberId || !list.current) return
    let [seen, saved] = [0, 0]
    let timer: ReturnType<typeof setTimeout>

    function save(): void {
      clearTimeout(timer)
      if (seen === saved) return
      saved = seen
      // A marker that is lost only makes some posts look unread again.
      apollo
        .mutate({
          mutation: MarkThreadRead,
          variables: { threadId, position: seen },
          context: { fetchOptions: { keepalive: true } },
        })
        .catch(() => {})
    }

    const sight = new IntersectionObserver((entries) => {
      const positions = entries.map(({ isIntersecting, target }) =>
        isIntersecting ? Number(target.getAttribute('data-position')) : 0,
      )
      seen = Math.max(seen, ...positions)
      clearTimeout(timer)
      timer = setTimeout(save, PAUSE_MS)
    })
    for (const item of list.current.querySelectorAll('[data-position]')) sight.observe(item)
    addEventListener('pagehide', save)
    return () => {
      removeEventListener('pagehide', save)
      sight.disconnect()
      save()
    }
  }, [list, threadId, lastPosition, memberId])
}
