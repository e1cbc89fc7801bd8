import type { LucideIcon } from 'lucide-react'
import { useRef, useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Menu } from '#ui/menu.tsx'
import { CloseDialog } from './action-dialog.tsx'

export type Tool = { label: string; icon: LucideIcon } & ({ dialog: ReactNode } | { onSelect: () => void })

/** A dialog stays as it was opened, whatever its action changes meanwhile, and gives the focus back to its opener. */
function Opener({ children }: { children: (open: (dialog: ReactNode) => void) => ReactNode }): ReactNode {
  const [dialog, setDialog] = useState<ReactNode>(null)
  const holder = useRef<HTMLSpanElement>(null)

  function close(): void {
    setDialog(null)
    setTimeout(() => holder.current?.querySelector('button')?.focus())
  }

  return (
    <span ref={holder} style={{ display: 'contents' }}>
      {children(setDialog)}
      <CloseDialog value={close}>{dialog}</CloseDialog>
    </span>
  )
}

export function ToolMenu({ label, tools }: { label: string; tools: (Tool | false | undefined)[] }): ReactNode {
  const offered = tools.flatMap((tool) => tool || [])
  return (
    <Opener>
      {(open) => (
        <Menu
          label={label}
          items={offered.map((tool) => ('dialog' in tool ? { ...tool, onSelect: () => open(tool.dialog) } : tool))}
        />
      )}
    </Opener>
  )
}

export function DialogButton({ dialog, ...button }: ComponentProps<typeof Button> & { dialog: ReactNode }): ReactNode {
  return <Opener>{(open) => <Button {...button} aria-haspopup="dialog" onClick={() => open(dialog)} />}</Opener>
}
