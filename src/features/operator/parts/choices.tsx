import type { ReactNode } from 'react'
import { classes } from '#ui/classes.ts'
import { Checkbox } from '#ui/field.tsx'
import styles from './operator.module.css'

interface Props<Value> {
  legend: string
  options: { value: Value; label: string; disabled?: boolean }[]
  chosen: Value[]
  onChange: (chosen: Value[]) => void
  /** For short labels. */
  inColumns?: boolean
}

export function Choices<Value extends string>({
  legend,
  options,
  chosen,
  onChange,
  inColumns,
}: Props<Value>): ReactNode {
  return (
    <fieldset className={classes(styles.choices, inColumns === true && styles.columns)}>
      <legend>{legend}</legend>
      {options.map(({ value, ...option }) => (
        <Checkbox
          key={value}
          {...option}
          checked={chosen.includes(value)}
          onChange={({ target }) =>
            onChange(target.checked ? [...chosen, value] : chosen.filter((each) => each !== value))
          }
        />
      ))}
    </fieldset>
  )
}
