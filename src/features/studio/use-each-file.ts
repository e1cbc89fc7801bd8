import { useState } from 'react'
import { explain } from '#client/explain.ts'

interface Intake {
  isBusy: boolean
  /** One for each file that was refused. */
  problems: string[]
  take: (...files: File[]) => void
}

/** Works through chosen files in turn. One that is refused does not stop the others. */
export function useEachFile(work: (file: File) => Promise<void>): Intake {
  const [waiting, setWaiting] = useState(0)
  const [problems, setProblems] = useState<string[]>([])

  async function takeAll(files: File[]): Promise<void> {
    setProblems([])
    setWaiting((count) => count + 1)
    for (const file of files) await work(file).catch((error: unknown) => setProblems((all) => [...all, explain(error)]))
    setWaiting((count) => count - 1)
  }

  return { isBusy: waiting > 0, problems, take: (...files) => void takeAll(files) }
}
