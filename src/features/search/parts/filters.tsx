import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Select, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useFilter } from '#ui/use-filter.ts'
import { ForumCategoryNames, VideoCategoryNames } from '../queries.ts'
import { PUBLIC } from '../request.ts'
import styles from './filters.module.css'

function Choice({ name, label, options }: { name: string; label: string; options: string[][] }): ReactNode {
  const [value, set] = useFilter(name)
  return (
    <Select label={label} value={value} onChange={({ target }) => set(target.value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </Select>
  )
}

function Typed({ name, label, placeholder }: { name: string; label: string; placeholder: string }): ReactNode {
  const [value, set] = useFilter(name)
  return (
    <TextField
      label={label}
      placeholder={placeholder}
      defaultValue={value}
      autoCapitalize="none"
      onBlur={({ target }) => set(target.value.trim())}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && set(currentTarget.value.trim())}
    />
  )
}

export function VideoFilters(): ReactNode {
  const { data } = useQuery(VideoCategoryNames, { variables: { where: { videos_some: PUBLIC.videos } } })
  const categories = data?.videoCategories.map(({ id, name }) => [id, name ?? id]) ?? []
  const since = { '': t`Any time`, day: t`Last day`, week: t`Last week`, month: t`Last month`, year: t`Last year` }
  const lengths = { '': t`Any`, short: t`Under 4 minutes`, medium: t`4 to 20 minutes`, long: t`Over 20 minutes` }
  const orders = { '': t`Best match`, newest: t`Newest`, views: t`Most viewed` }
  return (
    <div className={styles.filters}>
      <Choice name="category" label={t`Category`} options={[['', t`Any`], ...categories]} />
      <Choice name="since" label={t`Published`} options={Object.entries(since)} />
      <Choice name="length" label={t`Length`} options={Object.entries(lengths)} />
      <Choice name="order" label={t`Order`} options={Object.entries(orders)} />
    </div>
  )
}

export function ForumFilters(): ReactNode {
  const { data } = useQuery(ForumCategoryNames, { variables: { where: { threads_some: { isVisible_eq: true } } } })
  const categories = data?.forumCategories.map(({ id, title }) => [id, title]) ?? []
  return (
    <div className={styles.filters}>
      <Choice name="category" label={t`Category`} options={[['', t`Any`], ...categories]} />
      <Typed name="author" label={t`Author`} placeholder={t`Anyone`} />
      <Typed name="tag" label={t`Tag`} placeholder={t`Any`} />
    </div>
  )
}
