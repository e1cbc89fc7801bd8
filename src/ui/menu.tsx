import * as Radix from '@radix-ui/react-dropdown-menu'
import { EllipsisVertical, type LucideIcon } from 'lucide-react'
import { useRef, type ReactNode } from 'react'
import styles from './menu.module.css'

export interface MenuItem {
  label: string
  icon: LucideIcon
  onSelect: () => void
}

/** The lesser actions on something, behind three dots. A false item is left out, and with none there is no menu. */
export function Menu({ label, items }: { label: string; items: (MenuItem | false)[] }): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null)
  const offered = items.filter((item) => item !== false)
  if (!offered.length) return null
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger ref={trigger} className={styles.trigger} aria-label={label}>
        <EllipsisVertical size={18} />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align="end" sideOffset={4} collisionPadding={8}>
          {offered.map(({ label, icon: Icon, onSelect }) => (
            <Radix.Item
              key={label}
              onSelect={() => {
                // A dialog that this opens then has somewhere to return to.
                trigger.current?.focus()
                onSelect()
              }}
            >
              <Icon size={18} />
              {label}
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
