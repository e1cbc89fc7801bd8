import { useRef, useState } from 'react'
import { t } from '#ui/text.ts'
import { isCancelled } from './errors.ts'
import { explain } from './explain.ts'
import type { Report } from './transactions/run.ts'

export interface Action {
  /** What is going on, or null when idle. */
  step: string | null
  error: string | null
  /** Resolves to whether the work succeeded. Does nothing while earlier work is still running. */
  run: (work: (report: Report) => Promise<unknown>) => Promise<boolean>
}

export function useAction(): Action {
  const [state, setState] = useState<Pick<Action, 'step' | 'error'>>({ step: null, error: null })
  const isRunning = useRef(false)

  async function run(work: (report: Report) => Promise<unknown>): Promise<boolean> {
    if (isRunning.current) return false
    isRunning.current = true
    setState({ step: t`Working…`, error: null })
    const failure = await work((step) => isRunning.current && setState({ step, error: null })).then(
      () => null,
      (error: unknown) => ({ error }),
    )
    isRunning.current = false
    setState({ step: null, error: failure && !isCancelled(failure.error) ? explain(failure.error) : null })
    return failure === null
  }

  return { ...state, run }
}
