/** One attempt to put a file on one node. It resolves when the node has all of it, checked. */
import type { DetailedError } from 'tus-js-client'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { localStore } from '../local-store.ts'
import { saysItHasFile, urlAt, type StorageNode } from './nodes.ts'
import type { Upload } from './state.ts'

/** Small enough for the body limits of common proxies. */
const CHUNK_BYTES = 32 * 1024 * 1024
/** A timeout, a part that moved on or expired, a busy node or its proxy: the next attempt may well pass. */
const PASSING_STATUSES = [0, 404, 408, 409, 410, 423, 429, 500, 502, 504]

export interface Attempt {
  signal: AbortSignal
  onProgress: (sent: number) => void
  /** For the request that begins an upload. They can be used once. */
  openingHeaders: (signal: AbortSignal) => Promise<Record<string, string>>
}

export const interrupted = (): AppError =>
  new AppError('UploadInterrupted', t`The connection to the storage node was lost.`)

/** Null for an answer that means success after all. */
export function failureOf(status: number, answer: string): AppError | null {
  if (saysItHasFile(answer)) return null
  if (PASSING_STATUSES.includes(status)) return interrupted()
  const reason = answer.replace(/^Error: /, '').replace(/\.?\s*$/, '')
  const isSentence = reason && reason.length < 300 && !reason.startsWith('<')
  return new AppError('UploadRefused', t`The storage node refused the file: ${isSentence ? reason : `HTTP ${status}`}.`)
}

/** `fetch` reports no progress of an upload. */
export async function sendWhole(node: StorageNode, upload: Upload, attempt: Attempt): Promise<void> {
  const { signal, onProgress } = attempt
  const headers = await attempt.openingHeaders(signal)
  if (signal.aborted) throw interrupted()
  return new Promise((resolve, reject) => {
    const [request, form] = [new XMLHttpRequest(), new FormData()]
    form.set('file', upload.file)
    request.open('POST', urlAt(node, upload))
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value)
    request.responseType = 'json'
    request.upload.onprogress = ({ loaded, total }) => onProgress(Math.round((loaded / total) * upload.file.size))
    request.onloadend = () => {
      const answer = (request.response as { message?: unknown } | null)?.message
      const failure = request.status !== 201 && failureOf(request.status, typeof answer === 'string' ? answer : '')
      if (failure) reject(failure)
      else resolve()
    }
    signal.addEventListener('abort', () => request.abort())
    request.send(form)
  })
}

interface Part {
  bucketId: string
  /** The node's, when the part was begun. The part's own address counts only as long as the node is still there. */
  endpoint: string
  url: string
}

const storedParts = localStore<Part>('upload-parts', { keepDays: 30 })
/** Within one page load, resuming needs no storage. */
const parts = new Map<string, Part>()

const keyOf = ({ bagId, objectId, file }: Upload): string => `${bagId}/${objectId}/${file.size}`

export const findPart = async (upload: Upload): Promise<Part | undefined> =>
  parts.get(keyOf(upload)) ?? storedParts.get(keyOf(upload))

export async function sendResumably(node: StorageNode, upload: Upload, attempt: Attempt): Promise<void> {
  const { signal, onProgress, openingHeaders } = attempt
  const [tus, part] = await Promise.all([import('tus-js-client'), findPart(upload)])
  const { bucketId, endpoint } = node
  if (signal.aborted) throw interrupted()

  await new Promise<void>((resolve, reject) => {
    const transfer = new tus.Upload(upload.file, {
      endpoint: urlAt(node, upload, 'uploads'),
      uploadUrl: part?.endpoint === endpoint ? part.url : null,
      chunkSize: CHUNK_BYTES,
      retryDelays: null,
      storeFingerprintForResuming: false,
      async onBeforeRequest(request) {
        if (request.getMethod() !== 'POST') return
        for (const [name, value] of Object.entries(await openingHeaders(signal))) request.setHeader(name, value)
      },
      onAfterResponse(request, response) {
        // tus begins anew after any failed HEAD. Only a part that is gone is a reason to.
        if (request.getMethod() === 'HEAD' && response.getStatus() >= 500) throw interrupted()
      },
      onUploadUrlAvailable() {
        const begun = { bucketId, endpoint, url: transfer.url! }
        parts.set(keyOf(upload), begun)
        void storedParts.set(keyOf(upload), begun)
      },
      onProgress,
      onSuccess: () => resolve(),
      onError(error) {
        const { originalResponse: response, causingError } = error as DetailedError
        const failure =
          causingError instanceof AppError
            ? causingError
            : failureOf(response?.getStatus() ?? 0, response?.getBody() ?? '')
        if (failure) reject(failure)
        else resolve()
      },
    })
    signal.addEventListener('abort', () => void transfer.abort().then(() => reject(interrupted())))
    transfer.start()
  })
  parts.delete(keyOf(upload))
  await storedParts.remove(keyOf(upload))
}
