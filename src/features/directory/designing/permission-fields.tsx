import type { ReactNode } from 'react'
import type { Class, Group, Permissions } from '#protocol/directory/model.ts'
import { Checkbox } from '#ui/field.tsx'
import { Muted } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { ValueField } from '../editing/value-field.tsx'
import styles from '../parts/directory.module.css'
import { groupName } from '../words.ts'

interface ChoicesProps<T> {
  legend: string
  hint: string
  options: [value: T, label: string][]
  chosen: T[]
  onChange: (chosen: T[]) => void
}

function Choices<T>({ legend, hint, options, chosen, onChange }: ChoicesProps<T>): ReactNode {
  return (
    options.length > 0 && (
      <fieldset className={styles.group}>
        <legend>{legend}</legend>
        <Muted>{hint}</Muted>
        <div className={styles.ticks}>
          {options.map(([value, label], at) => (
            <Checkbox
              key={at}
              label={label}
              checked={chosen.includes(value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, value] : chosen.filter((other) => other !== value))
              }
            />
          ))}
        </div>
      </fieldset>
    )
  )
}

interface Props {
  owner: Class
  groups: Group[]
  rules: Permissions
  /** With the initial values, by property. */
  problems: Record<number, string>
  onChange: (changes: Partial<Permissions>) => void
}

export function PermissionFields({ owner: { properties }, groups, rules, problems, onChange }: Props): ReactNode {
  const { lockedFromController: locks } = rules
  const groupOptions = groups.map((group): [string, string] => [
    group.id,
    group.isActive ? groupName(group) : t`${groupName(group)} (inactive)`,
  ])
  const propertyOptions = properties.map(({ name }, at): [number, string] => [at, name])
  const flag = (key: 'isCreationBlocked' | 'areValuesLocked' | 'isGroupControlled') => ({
    checked: rules[key],
    onChange: () => onChange({ [key]: !rules[key] }),
  })
  return (
    <>
      <Choices
        legend={t`Who may add entities`}
        hint={t`The content lead always may.`}
        options={groupOptions}
        chosen={rules.creatorGroupIds}
        onChange={(creatorGroupIds) => onChange({ creatorGroupIds })}
      />
      <Choices
        legend={t`Who maintains them`}
        hint={t`Maintainers may change any entity of this class. The content lead always is one.`}
        options={groupOptions}
        chosen={rules.maintainerGroupIds}
        onChange={(maintainerGroupIds) => onChange({ maintainerGroupIds })}
      />
      <Choices
        legend={t`Locked from the controller`}
        hint={t`Only maintainers set these.`}
        options={propertyOptions}
        chosen={locks.map(({ property }) => property)}
        onChange={(chosen) =>
          onChange({
            lockedFromController: chosen.map(
              (property) => locks.find((lock) => lock.property === property) ?? { property, initial: [] },
            ),
          })
        }
      />
      {locks.map(({ property, initial }, at) => (
        <ValueField
          key={property}
          property={properties[property]!}
          label={t`${properties[property]!.name} starts as (optional)`}
          error={problems[property]}
          items={initial}
          onChange={(initial) => onChange({ lockedFromController: locks.with(at, { property, initial }) })}
        />
      ))}
      <Choices
        legend={t`Locked from maintainers`}
        hint={t`Only the controller sets these.`}
        options={propertyOptions}
        chosen={rules.lockedFromMaintainers}
        onChange={(lockedFromMaintainers) => onChange({ lockedFromMaintainers })}
      />
      <Choices
        legend={t`Links to one’s own only`}
        hint={t`These take only entities that have the same controller.`}
        options={propertyOptions.filter(([at]) => properties[at]!.type === 'Internal')}
        chosen={rules.sameController}
        onChange={(sameController) => onChange({ sameController })}
      />
      <fieldset className={styles.group}>
        <legend>{t`The whole class`}</legend>
        <Checkbox {...flag('isGroupControlled')} label={t`The creator’s whole group controls a new entity`} />
        <Checkbox {...flag('isCreationBlocked')} label={t`Nobody may add entities for now`} />
        <Checkbox {...flag('areValuesLocked')} label={t`Nobody may change values for now`} />
      </fieldset>
    </>
  )
}
