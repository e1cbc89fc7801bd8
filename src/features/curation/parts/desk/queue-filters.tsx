import { useQuery } from '@apollo/client/react'
import { useEffect, useEffectEvent, useState, type ReactNode, type Ref } from 'react'
import { useNavigate, useSearchParams } from 'react-router'
import { REPORTABLE } from '#protocol/curation.ts'
import { ChipLinks } from '#ui/chips.tsx'
import { Select, TextField } from '#ui/field.tsx'
import { formatCount } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { QueueCounts } from '../../desk-queries.ts'
import { KIND_NAMES } from '../../words.ts'
import styles from './desk.module.css'
import { useSearchWith } from './filter.ts'

const FROM_THE_TOP = { item: '', page: '' }

export function QueueViews({ isCurator }: { isCurator: boolean }): ReactNode {
  const [shown, searchWith] = [useSearchParams()[0].get('show') ?? '', useSearchWith()]
  const counts = useQuery(QueueCounts, { fetchPolicy: 'cache-and-network' }).data?.counts
  const views: [show: string, label: string, count?: number][] = [
    ['', t`Waiting`, counts?.all],
    ['appeals', t`Appeals`, counts?.appeals],
    ['reports', t`Reports`, counts?.reports],
    ['words', t`Watched words`, counts?.watchedWords],
    ['uploads', t`New uploads`, counts?.newUploads],
    ['hidden', t`Hidden`],
  ]
  const links = views.slice(0, isCurator ? undefined : 1).map(([show, label, count]) => ({
    to: searchWith({ ...FROM_THE_TOP, show }),
    label: count ? `${label} · ${formatCount(count)}` : label,
    isCurrent: show === shown,
  }))
  return <ChipLinks label={t`Show`} links={links} />
}

export function QueueFilters({ searchRef }: { searchRef: Ref<HTMLInputElement> }): ReactNode {
  const [[params], navigate, searchWith] = [useSearchParams(), useNavigate(), useSearchWith()]
  const [typed, setTyped] = useState(params.get('q') ?? '')
  const change = (name: 'q' | 'kind' | 'claim', value: string): void =>
    void navigate(searchWith({ ...FROM_THE_TOP, [name]: value }), { replace: true, preventScrollReset: true })

  const settled = useDebounced(typed, 250)
  const search = useEffectEvent((text: string) => text === (params.get('q') ?? '') || change('q', text))
  useEffect(() => void search(settled), [settled])

  return (
    <div className={styles.filters} role="search" aria-label={t`Queue`}>
      <TextField
        ref={searchRef}
        type="search"
        label={t`Find in the queue`}
        hideLabel
        placeholder={t`Find a title, text or handle`}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <Select
        label={t`Kind`}
        hideLabel
        value={params.get('kind') ?? ''}
        onChange={({ target }) => change('kind', target.value)}
      >
        <option value="">{t`All kinds`}</option>
        {REPORTABLE.map((kind) => (
          <option key={kind} value={kind}>
            {KIND_NAMES[kind]()}
          </option>
        ))}
      </Select>
      <Select
        label={t`Claimed by`}
        hideLabel
        value={params.get('claim') ?? ''}
        onChange={({ target }) => change('claim', target.value)}
      >
        <option value="">{t`Anyone’s`}</option>
        <option value="mine">{t`Mine`}</option>
        <option value="unclaimed">{t`Unclaimed`}</option>
      </Select>
    </div>
  )
}
