import { Search } from 'lucide-react'
import { lazy, Suspense, useRef, useState, type ReactNode } from 'react'
import { Form, useLocation } from 'react-router'
import { config } from '#client/config.ts'
import { t } from '#ui/text.ts'
import styles from './search-box.module.css'

const SuggestionList = lazy(() => import('./suggestion-list.tsx'))

function Box({ params }: { params: URLSearchParams }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const [typed, setTyped] = useState('')
  const scope = params.get('type')
  return (
    <Form action="/search" role="search" className={styles.box} onSubmit={() => setTyped('')}>
      <Search size={18} />
      <input
        ref={input}
        type="search"
        name="q"
        defaultValue={params.get('q') ?? ''}
        placeholder={t`Search`}
        aria-label={t`Search`}
        autoComplete="off"
        maxLength={200}
        required
        onChange={({ target }) => setTyped(target.value.trim())}
        onBlur={() => setTyped('')}
      />
      {scope && <input type="hidden" name="type" value={scope} />}
      {typed && config.gatewayFeatures && (
        <Suspense>
          <SuggestionList text={typed} input={input} onClose={() => setTyped('')} />
        </Suspense>
      )}
    </Form>
  )
}

/** On the search page it holds that search, and a new one looks in the same place. */
export function SearchBox(): ReactNode {
  const { pathname, search } = useLocation()
  const params = new URLSearchParams(pathname === '/search' ? search : '')
  return <Box key={params.get('q')} params={params} />
}
