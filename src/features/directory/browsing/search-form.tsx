import { ListFilter } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { isInteger, isLink, type Class, type Property } from '#protocol/directory/model.ts'
import { Button } from '#ui/button.tsx'
import { Select, TextField } from '#ui/field.tsx'
import { Card, Row, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { LinkType } from '../links.ts'
import styles from '../parts/directory.module.css'
import { Picker } from '../parts/picker.tsx'
import { filtersIn, isFilterKey, isWhole } from './search.ts'

type Fields = Record<string, string>

function FilterField({
  property: { name, type, classId },
  at,
  fields,
  onChange,
}: {
  property: Property
  at: number
  fields: Fields
  onChange: (changes: Fields) => void
}): ReactNode {
  const bind = (key: string) => ({
    value: fields[key + at] ?? '',
    onChange: ({ target }: { target: { value: string } }) => onChange({ [key + at]: target.value }),
  })
  if (isInteger(type)) {
    return Object.entries({ from: t`${name}, from`, to: t`${name}, up to` }).map(([key, label]) => {
      const text = bind(key).value.trim()
      return (
        <TextField
          key={key}
          {...bind(key)}
          label={label}
          error={text && !isWhole(text) ? t`Enter a whole number.` : undefined}
        />
      )
    })
  }
  if (isLink(type)) {
    const chosen = [bind('is').value].filter(Boolean)
    return (
      <Picker
        type={type as LinkType}
        classId={classId}
        label={name}
        chosen={chosen}
        onChange={([id = '']) => onChange({ [`is${at}`]: id })}
      />
    )
  }
  if (type === 'Text') return <TextField {...bind('is')} label={t`${name} begins with`} />
  return (
    <Select {...bind('is')} label={name}>
      <option value="">{t`Any`}</option>
      <option value="true">{t`Yes`}</option>
      <option value="false">{t`No`}</option>
    </Select>
  )
}

export function SearchForm({ owner }: { owner: Class }): ReactNode {
  const [params, setParams] = useSearchParams()
  // What is typed and not yet applied. It goes when the address changes.
  const [edit, setEdit] = useState<{ on: URLSearchParams; fields: Fields }>({ on: params, fields: {} })
  const fields = { ...Object.fromEntries(params), ...(edit.on === params && edit.fields) }
  const [isOpen, setOpen] = useState(false)
  const count = filtersIn(owner, params).length

  const change = (changes: Fields): void => setEdit({ on: params, fields: { ...fields, ...changes } })
  const apply = (entries: [string, string][]): void =>
    setParams(
      entries.filter(([key, value]) => value && key !== 'page'),
      { preventScrollReset: true },
    )

  return (
    <form
      role="search"
      aria-label={t`Search this class`}
      onSubmit={(event) => {
        event.preventDefault()
        apply(Object.entries(fields))
      }}
    >
      <Stack gap={3}>
        <div className={styles.lines}>
          <div className={styles.line}>
            <TextField
              label={t`Search`}
              enterKeyHint="search"
              value={fields.q ?? ''}
              onChange={({ target }) => change({ q: target.value })}
            />
            <Button type="submit">{t`Find`}</Button>
          </div>
          <div className={styles.line}>
            <Select
              label={t`Order`}
              value={fields.sort ?? ''}
              onChange={({ target }) => apply(Object.entries({ ...fields, sort: target.value }))}
            >
              <option value="">{t`Newest first`}</option>
              <option value="oldest">{t`Oldest first`}</option>
              {owner.properties.map(({ name, type, maxItems }, at) =>
                maxItems === null && !isLink(type)
                  ? [
                      <option key={at} value={at}>{t`${name}, ascending`}</option>,
                      <option key={`-${at}`} value={`-${at}`}>{t`${name}, descending`}</option>,
                    ]
                  : null,
              )}
            </Select>
            <Button icon={ListFilter} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {count ? t`Filters (${count})` : t`Filters`}
            </Button>
          </div>
        </div>
        {isOpen && (
          <Card>
            <Stack>
              <div className={styles.fields}>
                {owner.properties.map((property, at) => (
                  <FilterField key={at} {...{ property, at, fields }} onChange={change} />
                ))}
              </div>
              <Row justify="end">
                <Button
                  variant="quiet"
                  onClick={() => apply(Object.entries(fields).filter(([key]) => !isFilterKey(key)))}
                >{t`Clear`}</Button>
                <Button type="submit" variant="primary">{t`Apply filters`}</Button>
              </Row>
            </Stack>
          </Card>
        )}
      </Stack>
    </form>
  )
}
