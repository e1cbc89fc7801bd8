import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useFilter } from '#ui/use-filter.ts'
import styles from './operator.module.css'

export const useSearchText = (): string => useFilter('q')[0].trim()

/** Keeps its text in the address, and goes back to the first page. */
export function SearchField({ label }: { label: string }): ReactNode {
  const [text, setText] = useFilter('q')
  return (
    <form action={(fields) => setText(fields.get('q') as string)} className={styles.search}>
      <TextField key={text} type="search" name="q" label={label} placeholder={label} hideLabel defaultValue={text} />
      <Button type="submit">{t`Find`}</Button>
    </form>
  )
}
