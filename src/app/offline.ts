import { useSession } from '#client/session.ts'

/** Long enough for the first screen to have loaded. */
const DELAY_MS = 3000

/** A visitor keeps the shell. A member keeps the whole app, since a member can have work under way. */
async function register(): Promise<void> {
  await navigator.serviceWorker.register('/service-worker.js')
  const registration = await navigator.serviceWorker.ready
  function keepAll(): void {
    if (!useSession.getState().member) return
    for (const worker of [registration.active, registration.waiting]) worker?.postMessage('keep all')
  }
  useSession.subscribe(({ member }, before) => member && !before.member && setTimeout(keepAll, DELAY_MS))
  keepAll()
}

/** A browser that has no service workers, or refuses them, only goes without. */
export function prepareForOffline(): void {
  if (import.meta.env.PROD && window.top === window) setTimeout(() => void register().catch(() => {}), DELAY_MS)
}
