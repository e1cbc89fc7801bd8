import { useRef, useState, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import { AppError } from '#client/errors.ts'
import { t } from '#ui/text.ts'
import { refusalIn } from '../operations/send.ts'

type Problems = Record<number, string>

interface FieldProblems {
  /** For an element around the fields. */
  holder: RefObject<HTMLDivElement | null>
  /** By the property's position. */
  problems: Problems
  /** Shows them, moves the focus to the first, and throws for the form. */
  refuse: (problems: Problems) => never
  /** For a dry run's error: one that is about a property goes beside its field. */
  place: (error: unknown) => never
  clear: (property?: number) => void
}

export function useFieldProblems(): FieldProblems {
  const holder = useRef<HTMLDivElement>(null)
  const [problems, setProblems] = useState<Problems>({})

  function refuse(found: Problems): never {
    flushSync(() => setProblems(found))
    holder.current?.querySelector<HTMLElement>('[aria-invalid=true], [data-invalid]')?.focus()
    throw new AppError('BadValues', t`Nothing was sent or paid. See the marked fields.`)
  }

  return {
    holder,
    problems,
    refuse,
    place(error) {
      const property = refusalIn(error)?.property
      if (property === undefined) throw error
      return refuse({ [property]: (error as Error).message })
    },
    clear: (property) =>
      setProblems(
        Object.fromEntries(
          Object.entries(problems).filter(([at]) => property !== undefined && Number(at) !== property),
        ),
      ),
  }
}
