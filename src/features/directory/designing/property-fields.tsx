import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { refTo, type NewProperty } from '#protocol/directory/messages.ts'
import { PROPERTY_TYPES, type PropertyType } from '#protocol/directory/model.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox, Select, TextField } from '#ui/field.tsx'
import { Card, Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import styles from '../parts/directory.module.css'
import { TYPE_NAMES } from '../words.ts'

export const BLANK_PROPERTY = {
  name: '',
  description: '',
  type: 'Text' as PropertyType,
  isRequired: false,
  isList: false,
  maxItems: '10',
  maxLength: '200',
  classId: '',
}
export type PropertyDraft = typeof BLANK_PROPERTY

/** What is no number becomes 0, which the rules refuse in their own words. */
const boundOf = (text: string): number => (/^\d{1,9}$/.test(text.trim()) ? Number(text) : 0)

export const toNewProperty = (draft: PropertyDraft): NewProperty => ({
  name: draft.name.trim(),
  description: draft.description.trim(),
  type: PROPERTY_TYPES.indexOf(draft.type),
  isRequired: draft.isRequired,
  maxItems: draft.isList ? boundOf(draft.maxItems) : undefined,
  maxLength: draft.type === 'Text' ? boundOf(draft.maxLength) : undefined,
  class: draft.type === 'Internal' && draft.classId ? refTo(draft.classId) : undefined,
})

interface Props {
  label: string
  draft: PropertyDraft
  classes: { id: string; name: string }[]
  error: string | undefined
  onChange: (draft: PropertyDraft) => void
  onRemove: (() => void) | undefined
}

export function PropertyFields({ label, draft, classes, error, onChange, onRemove }: Props): ReactNode {
  const typed = (key: 'name' | 'description' | 'type' | 'maxItems' | 'maxLength' | 'classId') => ({
    value: draft[key],
    onChange: ({ target }: { target: { value: string } }) => onChange({ ...draft, [key]: target.value }),
  })
  const ticked = (key: 'isRequired' | 'isList') => ({
    checked: draft[key],
    onChange: () => onChange({ ...draft, [key]: !draft[key] }),
  })
  return (
    <Card>
      <fieldset className={styles.group} data-invalid={error ? '' : undefined} tabIndex={-1}>
        <legend>{label}</legend>
        <div className={styles.fields}>
          <TextField {...typed('name')} label={t`Name`} />
          <Select {...typed('type')} label={t`Type`}>
            {PROPERTY_TYPES.map((type) => (
              <option key={type} value={type}>
                {TYPE_NAMES[type]()}
              </option>
            ))}
          </Select>
          {draft.type === 'Text' && (
            <TextField {...typed('maxLength')} label={t`Most characters`} inputMode="numeric" />
          )}
          {draft.type === 'Internal' && (
            <Select {...typed('classId')} label={t`Links to`}>
              <option value="">{t`Choose a class`}</option>
              {classes.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </Select>
          )}
          {draft.isList && <TextField {...typed('maxItems')} label={t`Most items`} inputMode="numeric" />}
        </div>
        <TextField {...typed('description')} label={t`Hint for whoever fills it in`} />
        <Row justify="space-between">
          <Row gap={4}>
            <Checkbox {...ticked('isRequired')} label={t`Required`} />
            <Checkbox {...ticked('isList')} label={t`A list`} />
          </Row>
          {onRemove && <Button variant="quiet" icon={Trash2} onClick={onRemove}>{t`Remove`}</Button>}
        </Row>
        {error && <p className={styles.problem}>{error}</p>}
      </fieldset>
    </Card>
  )
}
