/** Sends files that are registered on chain to a storage node. An upload goes on while the member browses. */
import { create } from 'zustand'
import { uploadUrl } from '#protocol/nodes.ts'
import { t } from '#ui/text.ts'
import { AppError } from './errors.ts'
import { explain } from './explain.ts'
import { fetchQuery, refreshScreen } from './graphql/apollo.ts'
import { poll } from './poll.ts'
import { Acceptance, UploadTargets } from './queries.ts'

export interface Upload {
  objectId: string
  bagId: string
  file: Blob
}

export type UploadState =
  | { stage: 'sending'; fraction: number }
  | { stage: 'accepting' }
  | { stage: 'done' }
  | { stage: 'failed'; error: string; retry: () => void }

/** By the id of the video that the files belong to. */
export const useUploads = create<Record<string, UploadState>>(() => ({}))

const ACCEPTANCE_MS = 10 * 60_000

/** `fetch` reports no progress of an upload. */
function post(url: string, file: Blob, onProgress: (fraction: number) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    const form = new FormData()
    form.set('file', file)
    request.open('POST', url)
    request.responseType = 'json'
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total)
    request.onerror = () => reject(new AppError('StorageUnreachable', t`The connection to the storage node was lost.`))
    request.onload = () => {
      const message = (request.response as { message?: string } | null)?.message ?? request.statusText
      if (request.status === 201 || message.includes('already exists')) resolve()
      else
        reject(new AppError('UploadRefused', t`The storage node refused the file: ${message.replace(/^Error: /, '')}`))
    }
    request.send(form)
  })
}

/** Tries each of the bag's nodes in turn, and fails with the last one's error. */
async function send({ objectId, bagId, file }: Upload, onProgress: (fraction: number) => void): Promise<void> {
  const { storageBuckets } = await fetchQuery(UploadTargets, {
    where: {
      bags_some: { bag: { id_eq: bagId } },
      operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' },
    },
  })
  const urls = storageBuckets.flatMap(
    ({ id, operatorMetadata }) => uploadUrl(operatorMetadata?.nodeEndpoint, { objectId, bagId, bucketId: id }) ?? [],
  )
  let failure: unknown = new AppError('NoStorageNode', t`No storage node serves this channel at the moment.`)
  for (const url of urls) {
    try {
      return await post(url, file, onProgress)
    } catch (error) {
      failure = error
    }
  }
  throw failure
}

const isAccepted = async ({ objectId }: Upload): Promise<boolean> =>
  (await fetchQuery(Acceptance, { id: objectId })).storageDataObjectById?.isAccepted ?? false

/** The files are paid for already, so a retry costs nothing. */
export async function uploadFiles(videoId: string, uploads: Upload[]): Promise<void> {
  const show = (state: UploadState): void => useUploads.setState({ [videoId]: state })
  const total = uploads.reduce((bytes, { file }) => bytes + file.size, 0)
  let sent = 0
  try {
    show({ stage: 'sending', fraction: 0 })
    for (const upload of uploads) {
      if (!(await isAccepted(upload)))
        await send(upload, (fraction) =>
          show({ stage: 'sending', fraction: (sent + fraction * upload.file.size) / total }),
        )
      sent += upload.file.size
    }
    show({ stage: 'accepting' })
    const areAccepted = await poll(
      async () => (await Promise.all(uploads.map(isAccepted))).every(Boolean),
      ACCEPTANCE_MS,
    )
    if (!areAccepted) throw new AppError('NotAccepted', t`The storage node has the file, but has not confirmed it yet.`)
    await refreshScreen()
    show({ stage: 'done' })
  } catch (error) {
    show({ stage: 'failed', error: explain(error), retry: () => void uploadFiles(videoId, uploads) })
  }
}

addEventListener('beforeunload', (event) => {
  if (Object.values(useUploads.getState()).some(({ stage }) => stage === 'sending')) event.preventDefault()
})
