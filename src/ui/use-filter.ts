import { useNavigate, useSearchParams } from 'react-router'

/** The query of an address with one filter changed, which leads back to the first page. An empty value is none. */
export function withFilter(search: string | URLSearchParams, name: string, value: string): string {
  const kept = [...new URLSearchParams(search)].filter(([key]) => key !== name && key !== 'page')
  return `?${new URLSearchParams(value ? [...kept, [name, value]] : kept)}`
}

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
