import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import { GROUP_NAMES } from '#client/groups.ts'
import { ChipLinks } from '#ui/chips.tsx'
import { Select, TextField } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { useFilter, withFilter } from '#ui/use-filter.ts'
import styles from './opening-filters.module.css'

/** The filters live in the address. Any change goes back to the first page. */
export function OpeningFilters(): ReactNode {
  const [params] = useSearchParams()
  const [text, setText] = useFilter('q', { replace: true })
  const [group, setGroup] = useFilter('group', { replace: true })

  const stages = [
    { value: '', label: t`Open` },
    { value: 'upcoming', label: t`Upcoming` },
    ...(config.gatewayFeatures ? [{ value: 'review', label: t`In review` }] : []),
    { value: 'closed', label: t`Closed` },
  ]
  const links = stages.map(({ value, label }) => ({
    to: { search: withFilter(params, 'show', value) },
    label,
    isCurrent: value === (params.get('show') ?? ''),
  }))

  return (
    <Stack gap={3}>
      <div className={styles.fields}>
        <TextField
          type="search"
          label={t`Find an opening`}
          maxLength={200}
          defaultValue={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Select label={t`Group`} value={group} onChange={({ target }) => setGroup(target.value)}>
          <option value="">{t`All groups`}</option>
          {Object.entries(GROUP_NAMES).map(([id, name]) => (
            <option key={id} value={id}>
              {name()}
            </option>
          ))}
        </Select>
      </div>
      <ChipLinks label={t`Which openings`} links={links} />
    </Stack>
  )
}
