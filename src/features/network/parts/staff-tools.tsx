import { ArrowLeftRight, Check, Pencil, Plus, Trash2, UserMinus, UserPlus, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton, ToolMenu } from '#client/dialog-openers.tsx'
import { Row } from '#ui/layout.tsx'
import { t, translate } from '#ui/text.ts'
import type { Staff } from '../nodes.ts'
import type { Task } from '../operations/send-command.ts'
import { tasksFor, type Subject } from '../tasks.ts'
import { CommandDialog } from './command-dialog.tsx'

/** By how a command's name begins. */
const ICONS: Record<string, LucideIcon> = {
  create: Plus,
  delete: Trash2,
  invite: UserPlus,
  accept: Check,
  cancel: UserMinus,
  remove: UserMinus,
  'update-bag': ArrowLeftRight,
}

function iconOf({ role, command }: Task): LucideIcon {
  const [name = ''] = Object.entries(role.commands).find(([, other]) => other === command) ?? []
  return Object.entries(ICONS).find(([start]) => name.startsWith(start))?.[1] ?? Pencil
}

export interface ToolsProps {
  subject: Subject
  staff: Staff
  /** The name of a bucket, family or operator, whose commands then stand in a menu. */
  about?: string
}

export default function StaffTools({ subject, staff, about }: ToolsProps): ReactNode {
  const tools = tasksFor(subject, staff).map((task) => ({
    label: translate(task.command.title),
    icon: iconOf(task),
    dialog: <CommandDialog task={task} about={about} />,
  }))
  if (about) return <ToolMenu label={t`Manage ${about}`} tools={tools} />
  return (
    tools.length > 0 && (
      <Row gap={2}>
        {tools.map(({ label, ...button }) => (
          <DialogButton key={label} {...button}>
            {label}
          </DialogButton>
        ))}
      </Row>
    )
  )
}
