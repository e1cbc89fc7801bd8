import { useSession } from '#client/session.ts'
import { syncHistory } from './history.ts'

/** Sends this browser's history to the member's account: at the start, and whenever someone signs in or up. */
export function sendHistoryOnSignIn(): void {
  useSession.subscribe(({ member }, before) => member?.id !== before.member?.id && void syncHistory())
  void syncHistory()
}
