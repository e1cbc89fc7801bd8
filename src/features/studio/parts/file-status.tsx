import { useEffect, type ReactNode } from 'react'
import { useUploads, type UploadState } from '#client/uploads/state.ts'
import { recoverUpload } from '#client/uploads/upload-objects.ts'
import { useAction } from '#client/use-action.ts'
import { Button } from '#ui/button.tsx'
import { FileDrop } from '#ui/file-drop.tsx'
import { formatBytes, formatDuration } from '#ui/format.ts'
import { Notice } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import type { NamedFile, StoredFile } from '../files.ts'
import { finishUpload } from '../operations/finish-upload.ts'

function pace({ sent, size }: UploadState, bytesPerSecond?: number): string {
  const amount = t`${formatBytes(sent)} of ${formatBytes(size)}`
  if (!bytesPerSecond || sent >= size) return amount
  const seconds = Math.ceil((size - sent) / bytesPerSecond)
  const left = formatDuration((seconds > 60 ? Math.round(seconds / 60) * 60 : seconds) * 1000)
  return t`${amount} · ${formatBytes(bytesPerSecond)}/s · ${left} left`
}

export function FileStatus({ name, state }: { name: string; state: UploadState }): ReactNode {
  const fraction = state.sent / state.size
  switch (state.stage) {
    case 'waiting':
      return <Progress label={t`${name}: waiting its turn`} fraction={fraction} />
    case 'sending':
      return <Progress label={t`${name}: uploading`} detail={pace(state, state.bytesPerSecond)} fraction={fraction} />
    case 'paused':
      return (
        <Progress label={t`${name}: paused until you are connected again`} detail={pace(state)} fraction={fraction} />
      )
    case 'elsewhere':
      return <Progress label={t`${name}: uploading in another tab`} />
    case 'accepting':
      return <Progress label={t`${name}: sent, waiting for the storage node to confirm it`} />
    case 'done':
      return <Progress label={t`${name}: stored`} fraction={1} />
    case 'missing':
      return (
        <Notice tone="warning">{t`${name}: the upload did not finish. Choose the same file again under Videos; you will not pay twice.`}</Notice>
      )
    case 'failed':
      return (
        <Notice tone="danger" action={<Button onClick={state.retry}>{t`Try again`}</Button>}>
          {t`${name}: ${state.error} Trying again costs nothing.`}
        </Notice>
      )
  }
}

function UnfinishedFile({ name, file }: { name: string; file: StoredFile }): ReactNode {
  const [objectId, bagId, size, hash] = [file.id, file.storageBag.id, Number(file.size), file.ipfsHash]
  const state = useUploads((uploads) => uploads[objectId])
  const { step, error, run } = useAction()
  useEffect(() => recoverUpload({ objectId, bagId, size, hash }), [objectId, bagId, size, hash])

  if (!state || step) return <Progress label={step ?? t`${name}: checking`} />
  if (state.stage !== 'missing') return <FileStatus name={name} state={state} />
  return (
    <>
      <Notice tone={error ? 'danger' : 'warning'}>
        {error ?? t`${name}: the upload did not finish. Choose the same file again; you will not pay twice.`}
      </Notice>
      <FileDrop
        label={t`${name}: choose the file`}
        accept=""
        onFile={(chosen) => void run((report) => finishUpload({ objectId, bagId, size, hash }, chosen, report))}
      />
    </>
  )
}

/** Each file that the chain has not accepted yet. Showing one also resumes it, where that needs nothing of the member. */
export function UnfinishedFiles({ files }: { files: NamedFile[] }): ReactNode {
  return files.map(
    ({ name, file }) => file && !file.isAccepted && <UnfinishedFile key={file.id} name={name} file={file} />,
  )
}
