/** Uploads of objects that are paid for. They go on while the member browses, and a retry costs nothing. */
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { explain } from '../explain.ts'
import { fetchQuery, refreshScreen } from '../graphql/apollo.ts'
import { poll } from '../poll.ts'
import { findKeptFile } from './kept-files.ts'
import { isAtSomeNode } from './nodes.ts'
import { Acceptance } from './queries.ts'
import { sendFile, type Show } from './send-file.ts'
import { useUploads, type PaidObject, type Upload } from './state.ts'

const ACCEPTANCE_MS = 30 * 60_000
/** Larger files take turns, so that the first is ready early. Smaller ones pass them. */
const SMALL_BYTES = 8_000_000

type Work = (cancelled: AbortSignal, show: Show) => Promise<void>

const running = new Map<string, AbortController>()
let lastInLine: Promise<unknown> = Promise.resolve()

const isAccepted = async ({ objectId }: PaidObject): Promise<boolean> =>
  (await fetchQuery(Acceptance, { id: objectId })).storageDataObjectById?.isAccepted ?? false

async function awaitAcceptance(object: PaidObject, cancelled: AbortSignal, show: Show): Promise<void> {
  show({ stage: 'accepting' })
  if (!(await poll(async () => cancelled.aborted || (await isAccepted(object)), ACCEPTANCE_MS)))
    throw new AppError('NotAccepted', t`The storage node has the file, but has not confirmed it yet.`)
  cancelled.throwIfAborted()
  await refreshScreen()
  show({ stage: 'done' })
}

/** One tab at a time works on an object. */
async function alone({ objectId }: PaidObject, show: Show, work: () => Promise<void>): Promise<void> {
  const name = `tributary.upload.${objectId}`
  if ((await navigator.locks.query()).held?.some((lock) => lock.name === name)) show({ stage: 'elsewhere' })
  await navigator.locks.request(name, work)
}

/** Runs the work with its state in `useUploads`. It takes over from any earlier work on the object. */
async function track(object: PaidObject, size: number, work: Work): Promise<void> {
  const { objectId } = object
  const controller = new AbortController()
  const { signal } = controller
  let sentSoFar = 0
  const show: Show = ({ sent = sentSoFar, ...stage }) => {
    sentSoFar = ['accepting', 'done'].includes(stage.stage) ? size : sent
    if (!signal.aborted) useUploads.setState({ [objectId]: { ...stage, sent: sentSoFar, size } })
  }

  running.get(objectId)?.abort()
  running.set(objectId, controller)
  try {
    await alone(object, show, () => work(signal, show))
  } catch (error) {
    const retry = (): void => void track(object, size, work).catch(() => {})
    const isGone = error instanceof AppError && error.name === 'FileGone'
    show(isGone ? { stage: 'missing' } : { stage: 'failed', error: explain(error), retry })
    throw error
  } finally {
    if (running.get(objectId) === controller) running.delete(objectId)
  }
}

async function deliver(upload: Upload, cancelled: AbortSignal, show: Show): Promise<void> {
  show({ stage: 'waiting' })
  const send = async (): Promise<void> => {
    if (!(await isAccepted(upload).catch(() => false))) await sendFile(upload, cancelled, show)
  }
  await (upload.file.size < SMALL_BYTES ? send() : (lastInLine = lastInLine.then(send, send)))
  await awaitAcceptance(upload, cancelled, show)
}

function begin(upload: Upload): Promise<void> {
  useUploads.setState({ [upload.objectId]: { stage: 'waiting', sent: 0, size: upload.file.size } })
  return track(upload, upload.file.size, (cancelled, show) => deliver(upload, cancelled, show))
}

/** Resolves when every object is accepted and indexed. A failure is the caller's to show. */
export async function uploadObjects(uploads: Upload[]): Promise<void> {
  await Promise.all(uploads.map(begin)).finally(() => forgetUploads(uploads.map(({ objectId }) => objectId)))
}

/** In the background. Each object's progress, or its failure with a retry, is in `useUploads`. */
export function startUploads(uploads: Upload[]): void {
  for (const upload of uploads) begin(upload).catch(() => {})
}

/** Picks up an object that an earlier page left unaccepted. Only if no node has it and no copy is kept is it `missing`. */
export function recoverUpload(object: PaidObject & { size: number; hash: string }): void {
  if (running.has(object.objectId) || object.objectId in useUploads.getState()) return
  track(object, object.size, async (cancelled, show) => {
    if ((await isAccepted(object)) || (await isAtSomeNode(object))) return awaitAcceptance(object, cancelled, show)
    const file = await findKeptFile(object.hash)
    return file ? deliver({ ...object, file }, cancelled, show) : show({ stage: 'missing' })
  }).catch(() => {})
}

/** Stops them too, as when their objects have been deleted. */
export function forgetUploads(objectIds: string[]): void {
  for (const id of objectIds) running.get(id)?.abort()
  const others = Object.entries(useUploads.getState()).filter(([id]) => !objectIds.includes(id))
  useUploads.setState(Object.fromEntries(others), true)
}
