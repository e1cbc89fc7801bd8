import { Search } from 'lucide-react'
import { lazy, Suspense, useRef, useState, type FormEvent, type ReactNode } from 'react'
import { useLocation, useNavigate } from 'react-router'
import { config } from '#client/config.ts'
import { t } from '#ui/text.ts'
import styles from './search-box.module.css'

const SuggestionList = lazy(() => import('./suggestion-list.tsx'))

/** On the search page, a new search looks in the same place. */
function addressOf(text: string): string {
  const scope = location.pathname === '/search' && new URLSearchParams(location.search).get('type')
  return `/search?${new URLSearchParams({ q: text, ...(scope && { type: scope }) })}`
}

function Box({ shown }: { shown: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const navigate = useNavigate()
  const [typed, setTyped] = useState('')

  function search(event: FormEvent): void {
    event.preventDefault()
    setTyped('')
    void navigate(addressOf(input.current!.value))
  }

  return (
    <form role="search" className={styles.box} onSubmit={search}>
      <Search size={18} />
      <input
        ref={input}
        type="search"
        name="q"
        defaultValue={shown}
        placeholder={t`Search`}
        aria-label={t`Search`}
        autoComplete="off"
        maxLength={200}
        required
        onChange={({ target }) => setTyped(target.value.trim())}
        onBlur={() => setTyped('')}
      />
      {typed && config.gatewayFeatures && (
        <Suspense>
          <SuggestionList text={typed} input={input} onClose={() => setTyped('')} />
        </Suspense>
      )}
    </form>
  )
}

/** On the search page it holds that search. */
export function SearchBox(): ReactNode {
  const { pathname, search } = useLocation()
  const shown = (pathname === '/search' && new URLSearchParams(search).get('q')) || ''
  return <Box key={shown} shown={shown} />
}
