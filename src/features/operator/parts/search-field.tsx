import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Button } from '#ui/button.tsx'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import styles from './operator.module.css'

export const useSearchText = (): string => useSearchParams()[0].get('q')?.trim() ?? ''

/** Keeps its text in the address, and goes back to the first page. */
export function SearchField({ label }: { label: string }): ReactNode {
  const [[params, setParams], text] = [useSearchParams(), useSearchText()]

  function search(fields: FormData): void {
    const kept = [...params].filter(([name]) => name !== 'q' && name !== 'page')
    setParams([...kept, ['q', fields.get('q') as string]], { preventScrollReset: true })
  }

  return (
    <form action={search} className={styles.search}>
      <TextField key={text} type="search" name="q" label={label} placeholder={label} hideLabel defaultValue={text} />
      <Button type="submit">{t`Find`}</Button>
    </form>
  )
}
