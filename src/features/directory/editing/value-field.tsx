import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { isInteger, isLink, type Items, type Property } from '#protocol/directory/model.ts'
import { Button } from '#ui/button.tsx'
import { Select, TextArea, TextField } from '#ui/field.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { LinkType } from '../links.ts'
import styles from '../parts/directory.module.css'
import { Picker } from '../parts/picker.tsx'

/** A text that may be longer than this gets several lines. */
const ONE_LINE = 255

interface Labels {
  label: string
  hint?: string
  error?: string
  disabled?: boolean
}

/** As typed: it may have empty items, and spaces around them. */
export function tidied({ type }: Property, items: Items): Items {
  const filled = items.map((item) => item.trim()).filter(Boolean)
  return isInteger(type) ? filled.map((item) => (/^[-+]?\d+$/.test(item) ? String(BigInt(item)) : item)) : filled
}

function ItemField({
  property: { type, maxLength },
  item,
  onChange,
  ...labels
}: Labels & { property: Property; item: string; onChange: (item: string) => void }): ReactNode {
  const field = {
    ...labels,
    value: item,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  }
  if (type === 'Bool') {
    return (
      <Select {...field}>
        <option value="">{t`Not set`}</option>
        <option value="true">{t`Yes`}</option>
        <option value="false">{t`No`}</option>
      </Select>
    )
  }
  if (type !== 'Text') return <TextField {...field} inputMode={type.startsWith('U') ? 'numeric' : 'text'} />
  return maxLength! > ONE_LINE || item.includes('\n') ? <TextArea {...field} /> : <TextField {...field} />
}

/** The field for a property of any type. */
export function ValueField({
  property,
  items,
  onChange,
  ...labels
}: Labels & { property: Property; items: Items; onChange: (items: Items) => void }): ReactNode {
  const [{ name, type, classId, maxItems }, { label, hint, error, disabled }] = [property, labels]
  if (isLink(type))
    return (
      <Picker
        {...labels}
        type={type as LinkType}
        classId={classId}
        room={maxItems ?? 1}
        chosen={items}
        onChange={onChange}
      />
    )
  if (maxItems === null)
    return <ItemField {...labels} property={property} item={items[0] ?? ''} onChange={(item) => onChange([item])} />
  return (
    <fieldset className={styles.group} disabled={disabled} data-invalid={error ? '' : undefined} tabIndex={-1}>
      <legend dir="auto">{label}</legend>
      {items.map((item, at) => (
        <div key={at} className={styles.line}>
          <ItemField
            label={t`${name} ${at + 1}`}
            property={property}
            item={item}
            onChange={(text) => onChange(items.with(at, text))}
          />
          <Button
            variant="quiet"
            icon={X}
            aria-label={t`Remove ${name} ${at + 1}`}
            onClick={() => onChange(items.toSpliced(at, 1))}
          />
        </div>
      ))}
      {error ? <p className={styles.problem}>{error}</p> : hint && <Muted>{hint}</Muted>}
      {items.length < maxItems && (
        <Row>
          <Button icon={Plus} onClick={() => onChange([...items, ''])}>{t`Add to ${name}`}</Button>
        </Row>
      )}
    </fieldset>
  )
}
