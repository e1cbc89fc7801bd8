import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import type { Command } from './commands.ts'
import styles from './desk.module.css'

export function CommandButtons({ commands }: { commands: Command[] }): ReactNode {
  return commands.map((command) => {
    const { label, icon, key, isHarsh, run } = command
    const hasKey = commands.find((each) => each.key === key) === command
    return (
      <Button
        key={label}
        variant={isHarsh ? 'danger' : 'secondary'}
        icon={icon}
        aria-keyshortcuts={hasKey ? key : undefined}
        onClick={run}
      >
        {label}
        {hasKey && (
          <kbd className={styles.hint} aria-hidden>
            {key.toUpperCase()}
          </kbd>
        )}
      </Button>
    )
  })
}
