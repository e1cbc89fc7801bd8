import { use, useCallback, useMemo, type ReactNode } from 'react'
import { CloseDialog } from '#client/action-dialog.tsx'
import { Form, type Bind } from '#client/form.tsx'
import type { Input } from '#protocol/network/command.ts'
import type { Field } from '#protocol/network/fields.ts'
import { Dialog } from '#ui/dialog.tsx'
import { Select, TextArea, TextField } from '#ui/field.tsx'
import { t, translate } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { useStaff } from '../nodes.ts'
import { buildCommand, commandInput, sendCommand, type Task } from '../operations/send-command.ts'
import styles from './network.module.css'

/** In a long form, short values stand two in a row. */
const isShort = (name: string, { unit, isLong }: Field): boolean =>
  ['code', 'degrees', 'size', 'number', 'text'].includes(unit) && !isLong && !['worker', 'capacity'].includes(name)

interface FieldProps {
  field: Field
  wiring: ReturnType<Bind<Input>>
  value: string | undefined
  options: [value: string, label: string][] | undefined
}

function CommandField({ field, wiring: { readOnly, ...wiring }, value, options }: FieldProps): ReactNode {
  const props = { ...wiring, label: translate(field.label), defaultValue: value }
  const hint = field.hint && translate(field.hint)
  if (options)
    return (
      <Select {...props}>
        {field.isOptional && <option value="">{t`None`}</option>}
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
    )
  if (field.isLong) return <TextArea {...props} hint={hint} readOnly={readOnly} rows={2} />
  return <TextField {...props} hint={hint} readOnly={readOnly} autoComplete="off" autoCapitalize="none" />
}

interface Props {
  task: Task
  /** Names the bucket or family that it acts on. */
  about?: string
  onSent?: () => void
}

/** The form of any command, made from its description. */
export function CommandDialog({ task, about, onSent }: Props): ReactNode {
  const { role, command, fixed = {}, values } = task
  const close = use(CloseDialog)
  const { handles } = useStaff(role.group)
  const description = translate(command.description)

  function optionsOf(name: string, { choices }: Field): FieldProps['options'] {
    if (name === 'worker') return [...handles].map(([id, handle]) => [String(id), t`${handle} (worker ${id})`])
    return choices && Object.entries(choices).map(([value, label]) => [value, translate(label)])
  }

  const asked = Object.entries(command.fields).filter(([name]) => !(name in fixed))
  return (
    <Dialog
      title={translate(command.title)}
      description={about ? t`${about}. ${description}` : description}
      open
      onOpenChange={close}
    >
      <Form
        schema={useMemo(() => commandInput(task), [task])}
        cost={useCallback((input: Input) => buildCommand(task, input), [task])}
        submitLabel={t`Confirm`}
        onSubmit={async (input, report) => {
          showToast(await sendCommand(task, input, report))
          onSent?.()
          close()
        }}
      >
        {(bind) =>
          asked.length > 0 && (
            <div className={styles.fields}>
              {asked.map(([name, field]) => (
                <div key={name} data-narrow={asked.length > 2 && isShort(name, field)}>
                  <CommandField
                    field={field}
                    wiring={bind(name)}
                    value={values?.[name]}
                    options={optionsOf(name, field)}
                  />
                </div>
              ))}
            </div>
          )
        }
      </Form>
    </Dialog>
  )
}
