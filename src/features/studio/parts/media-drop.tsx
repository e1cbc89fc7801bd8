import type { ReactNode } from 'react'
import { FileDrop } from '#ui/file-drop.tsx'
import { Notice } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import { useEachFile } from '../use-each-file.ts'

interface Props {
  label: string
  hint?: string
  multiple?: boolean
  /** Throws to refuse the file. */
  onFile: (file: File) => Promise<void>
}

export function MediaDrop({ onFile, ...look }: Props): ReactNode {
  const { isBusy, problems, take } = useEachFile(onFile)
  return (
    <>
      <FileDrop {...look} accept="video/*,audio/*,.mkv" onFile={take} />
      {isBusy && <Progress label={t`Looking at the file…`} />}
      {problems.map((problem) => (
        <Notice key={problem} tone="danger">
          {problem}
        </Notice>
      ))}
    </>
  )
}
