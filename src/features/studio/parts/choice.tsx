import type { ComponentProps, ReactNode } from 'react'
import { Select } from '#ui/field.tsx'
import { formatLanguage } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { languages } from '../languages.ts'

interface Props extends Omit<ComponentProps<typeof Select>, 'value'> {
  value: string
  /** A select has no such state; the form's wiring passes it to every field. */
  readOnly?: boolean
  /** The label of the empty choice, if there is one. */
  none?: string
}

/** A value that another app wrote stays on offer, so that saving does not change it unasked. */
export function Choice({
  options,
  none,
  otherLabel = t`As it is`,
  readOnly: _,
  ...props
}: Props & { options: [value: string, label: string][]; otherLabel?: string }): ReactNode {
  const isOther = props.value !== '' && !options.some(([value]) => value === props.value)
  return (
    <Select {...props}>
      {none && <option value="">{none}</option>}
      {isOther && <option value={props.value}>{otherLabel}</option>}
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  )
}

export function LanguageChoice(props: Props): ReactNode {
  return (
    <Choice
      {...props}
      options={languages().map(({ code, name }) => [code, name])}
      otherLabel={formatLanguage(props.value)}
    />
  )
}

export function VisibilityChoice(props: Omit<Props, 'label'>): ReactNode {
  return (
    <Choice
      {...props}
      label={t`Visibility`}
      hint={
        props.value === 'unlisted'
          ? t`Left out of lists and search. It is not secret: anyone can find it on the network.`
          : undefined
      }
      options={[
        ['public', t`Public`],
        ['unlisted', t`Unlisted`],
      ]}
    />
  )
}
