import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '#ui/text.ts'
import styles from './overlay.module.css'
import { shortcutList } from './shortcuts.ts'

/** Inside the player, so that it shows in full screen too. */
export function ShortcutHelp({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <section
      className={styles.help}
      aria-label={t`Keyboard shortcuts`}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <h2>{t`Keyboard shortcuts`}</h2>
      <button type="button" aria-label={t`Close`} onClick={onClose} autoFocus>
        <X size={20} />
      </button>
      <dl>
        {shortcutList().map(([keys, action]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
