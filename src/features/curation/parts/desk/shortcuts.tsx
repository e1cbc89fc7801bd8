import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { Dialog } from '#ui/dialog.tsx'
import { t } from '#ui/text.ts'
import styles from './desk.module.css'

const TAKES_KEYS = 'input:not([type=checkbox], [type=range]), textarea, select, [role=dialog], [role=menu]'

/** Keys pressed anywhere but in a field or a dialog. They come before the player's, which keeps the rest. */
export function useShortcuts(keys: Record<string, (() => void) | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = event.key?.toLowerCase()
    // Some layouts type # and / with AltGr, which Windows reports as Ctrl and Alt.
    const isChord = event.metaKey || (event.ctrlKey !== event.altKey && !event.getModifierState('AltGraph'))
    if (isChord || !Object.hasOwn(keys, key) || !keys[key]) return
    if (event.composedPath().some((node) => node instanceof Element && node.matches(TAKES_KEYS))) return
    event.preventDefault()
    keys[key]()
  })
  useEffect(() => {
    const done = new AbortController()
    document.addEventListener('keydown', (event) => onKey(event), { capture: true, signal: done.signal })
    return () => done.abort()
  }, [])
}

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const rows = [
    ['J', t`Next item`],
    ['K', t`Previous item`],
    ['X', t`Select the item`],
    ['*', t`Select all, or none`],
    ['A', t`Claim or release`],
    ['D', t`Dismiss, or reject an appeal`],
    ['H', t`Hide, or remove a post`],
    ['R', t`Restore`],
    ['#', t`Delete files`],
    ['O', t`Open its page in a new tab`],
    ['/', t`Find in the queue`],
    [t`Space`, t`Play or pause`],
  ]
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={t`Keyboard shortcuts`}
      description={t`While items are selected, an action is for them. Otherwise it is for the open item.`}
    >
      <dl className={styles.shortcuts}>
        {rows.map(([key, action]) => (
          <div key={key}>
            <dt>{action}</dt>
            <dd>
              <kbd className={styles.key}>{key}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  )
}
