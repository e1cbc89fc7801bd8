import { useId, type ComponentProps, type ReactNode } from 'react'
import styles from './field.module.css'

interface Labelled {
  label: string
  /** Still read out, but not shown. */
  hideLabel?: boolean
  hint?: string
  error?: string
}

interface ControlProps {
  id: string
  className: string | undefined
  'aria-invalid': boolean
  'aria-describedby': string | undefined
}

function Field({
  label,
  hideLabel,
  hint,
  error,
  control,
}: Labelled & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId()
  const note = error ?? hint
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label} dir="auto">
        {label}
      </label>
      {control({
        id,
        className: styles.control,
        'aria-invalid': Boolean(error),
        'aria-describedby': note && `${id}-note`,
      })}
      {note && (
        <p id={`${id}-note`} className={error ? styles.error : styles.hint}>
          {note}
        </p>
      )}
    </div>
  )
}

export function TextField({ label, hideLabel, hint, error, ...props }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error }} control={(wiring) => <input dir="auto" {...props} {...wiring} />} />
  )
}

export function TextArea({
  label,
  hideLabel,
  hint,
  error,
  ...props
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field
      {...{ label, hideLabel, hint, error }}
      control={(wiring) => <textarea dir="auto" rows={4} {...props} {...wiring} />}
    />
  )
}

export function Select({ label, hideLabel, hint, error, ...props }: Labelled & ComponentProps<'select'>): ReactNode {
  return <Field {...{ label, hideLabel, hint, error }} control={(wiring) => <select {...props} {...wiring} />} />
}

export function Checkbox({ label, ...props }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...props} />
      {label}
    </label>
  )
}
