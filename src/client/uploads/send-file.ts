/** Gets one file to one of its bag's nodes, through outages at either end. */
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { IndexedHeight } from '../queries.ts'
import { findNode, type StorageNode } from './nodes.ts'
import { createSpeedometer } from './speedometer.ts'
import type { Stage, Upload } from './state.ts'
import { authorise } from './token.ts'
import { findPart, sendResumably, sendWhole } from './transports.ts'

const STALL_MS = 30_000
/** After the last byte a node is silent while it hashes the file, which it does at least this fast. */
const CHECKED_BYTES_PER_MS = 20_000
const CONNECTION_CHECK_MS = 5000
/** The pauses between attempts that gain nothing. When they are used up, the node is given up. */
const RETRY_MS = [300, 1500, 4000]

export type Show = (state: Stage & { sent?: number }) => void

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** `onLine` stays true behind a router that has lost its link, so the gateway is asked too. */
async function isConnected(): Promise<boolean> {
  if (!navigator.onLine) return false
  const asking = fetchQuery(IndexedHeight, {}).then(
    () => true,
    () => false,
  )
  return Promise.race([asking, sleep(CONNECTION_CHECK_MS).then(() => false)])
}

/** A browser reports a file that was moved or changed since it was chosen as a network error. */
async function ensureReadable(file: Blob): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer()
  } catch (cause) {
    throw new AppError('FileGone', t`The file was moved or changed while it was being uploaded.`, { cause })
  }
}

/** Ends early if the browser goes offline, or no byte moves for too long. */
async function attempt(node: StorageNode, upload: Upload, cancelled: AbortSignal, show: Show): Promise<void> {
  const openingHeaders = await authorise(node, upload)
  const [controller, speedAt, { size }] = [new AbortController(), createSpeedometer(), upload.file]
  const { signal } = controller
  const stop = (): void => controller.abort()
  let watchdog = setTimeout(stop, STALL_MS)
  addEventListener('offline', stop)
  cancelled.addEventListener('abort', stop)

  function onProgress(sent: number): void {
    clearTimeout(watchdog)
    watchdog = setTimeout(stop, STALL_MS + (sent < size ? 0 : size / CHECKED_BYTES_PER_MS))
    show({ stage: 'sending', sent, bytesPerSecond: speedAt(sent) })
  }

  try {
    cancelled.throwIfAborted()
    await (node.isResumable ? sendResumably : sendWhole)(node, upload, { signal, onProgress, openingHeaders })
  } finally {
    clearTimeout(watchdog)
    removeEventListener('offline', stop)
    cancelled.removeEventListener('abort', stop)
  }
}

/** The node that holds a part of the file comes first. */
async function chooseNode(upload: Upload, shunned: Set<string>): Promise<StorageNode> {
  const anyOther = (): Promise<StorageNode> => findNode(upload, (id) => !shunned.has(id))
  const part = await findPart(upload)
  if (!part || shunned.has(part.bucketId)) return anyOther()
  return findNode(upload, (id) => id === part.bucketId).catch(anyOther)
}

/** The member's own outage pauses the upload for as long as it lasts, and counts against no node. */
export async function sendFile(upload: Upload, cancelled: AbortSignal, show: Show): Promise<void> {
  const shunned = new Set<string>()
  let node: StorageNode | undefined
  let lastFailure: unknown
  let [failures, furthest] = [0, 0]

  const track: Show = ({ sent = 0, ...state }) => {
    if (node?.isResumable && sent > furthest) [failures, furthest] = [0, sent]
    show({ ...state, sent })
  }

  for (;;) {
    try {
      node ??= await chooseNode(upload, shunned)
      return await attempt(node, upload, cancelled, track)
    } catch (error) {
      cancelled.throwIfAborted()
      await ensureReadable(upload.file)
      const isRefusal = error instanceof AppError && ['UploadRefused', 'FileNotTaken'].includes(error.name)
      if (!isRefusal && !(await isConnected())) {
        show({ stage: 'paused' })
        while (!cancelled.aborted && !(await isConnected())) await sleep(1000)
      } else if (!isRefusal && failures < RETRY_MS.length && (node || !shunned.size)) {
        await sleep(RETRY_MS[failures++]!)
      } else if (node) {
        shunned.add(node.bucketId)
        ;[node, lastFailure, failures, furthest] = [undefined, error, 0, 0]
      } else {
        throw lastFailure ?? error
      }
    }
  }
}
