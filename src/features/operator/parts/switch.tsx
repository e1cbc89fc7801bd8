import { useState, type ReactNode } from 'react'
import { useAction } from '#client/use-action.ts'
import { Checkbox } from '#ui/field.tsx'
import { Notice } from '#ui/notice.tsx'

interface Props {
  label: string
  /** Where the label alone does not say what it belongs to. */
  'aria-label'?: string
  isOn: boolean
  save: (isOn: boolean) => Promise<unknown>
}

/** A checkbox that saves as it is ticked, and goes back if that fails. */
export function Switch({ isOn, save, ...labels }: Props): ReactNode {
  const { step, error, run } = useAction()
  const [wanted, setWanted] = useState(isOn)

  function flip(): void {
    if (step) return
    setWanted(!isOn)
    void run(() => save(!isOn))
  }

  return (
    <>
      {error && <Notice tone="danger">{error}</Notice>}
      <Checkbox {...labels} checked={step ? wanted : isOn} onChange={flip} />
    </>
  )
}
