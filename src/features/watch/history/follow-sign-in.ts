import { useSession } from '#client/session.ts'

/** Sends this browser's history to the member's account: at the start, and whenever someone signs in or up. */
export function sendHistoryOnSignIn(): void {
  function send(): void {
    if (useSession.getState().member)
      import('./history.ts').then(
        ({ syncHistory }) => syncHistory(),
        () => {},
      )
  }
  useSession.subscribe(({ member }, before) => member?.id !== before.member?.id && send())
  send()
}
