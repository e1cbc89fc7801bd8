import { useNavigate, useSearchParams } from 'react-router'

/** The query of an address, with these changes. An empty value is none. */
export function searchWith(search: string | URLSearchParams, changes: Record<string, string>): string {
  const entries = Object.entries({ ...Object.fromEntries(new URLSearchParams(search)), ...changes })
  return `?${new URLSearchParams(entries.filter(([, value]) => value))}`
}

/** A changed filter leads back to the first page. */
export const withFilter = (search: string | URLSearchParams, name: string, value: string): string =>
  searchWith(search, { page: '', [name]: value })

/** A filter that lives in the address. A change starts from the address as it is, which may be ahead of the screen. */
export function useFilter(name: string, { replace = false } = {}): [string, (value: string) => void] {
  const [params] = useSearchParams()
  const navigate = useNavigate()
  function set(value: string): void {
    if (value === (new URLSearchParams(location.search).get(name) ?? '')) return
    void navigate(withFilter(location.search, name, value), { replace, preventScrollReset: true })
  }
  return [params.get(name) ?? '', set]
}
