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
  await refreshScreen()
  show({ stage: 'done' })
}

/** One tab at a time works on an object. Locks exist only on HTTPS and localhost. */
async function alone({ objectId }: PaidObject, show: Show, work: () => Promise<void>): Promise<void> {
  if (!('locks' in navigator)) return work()
  const name = `tributary.upload.${objectId}`
  if ((await navigator.locks.query()).held?.some((lock) => lock.name === name)) show({ stage: 'elsewhere' })
  await navigator.locks.request(name, work)
}

/** Runs the work with its state in `useUploads`. */
async function track(object: PaidObject, size: number, work: Work): Promise<void> {
  const { objectId } = object
  const controller = new AbortController()
  const { signal } = controller
  let sentSoFar = 0
  const show: Show = ({ sent = sentSoFar, ...stage }) => {
    sentSoFar = ['accepting', 'done'].includes(stage.stage) ? size : sent
    if (!signal.aborted) useUploads.setState({ [objectId]: { ...stage, sent: sentSoFar, size } })
  }

  running.set(objectId, controller)
  try {
    await alone(object, show, () => work(signal, show))
  } catch (error) {
    const retry = (): void => void track(object, size, work).catch(() => {})
    const isGone = error instanceof AppError && error.name === 'FileGone'
    show(isGone ? { stage: 'missing' } : { stage: 'failed', error: explain(error), retry })
    throw error
  } finally {
    running.delete(objectId)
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

/** Resolves when every object is accepted and indexed. Each one's progress, or failure, is in `useUploads`. */
export async function uploadObjects(uploads: Upload[]): Promise<void> {
  await Promise.all(
    uploads.map((upload) => {
      useUploads.setState({ [upload.objectId]: { stage: 'waiting', sent: 0, size: upload.file.size } })
      return track(upload, upload.file.size, (cancelled, show) => deliver(upload, cancelled, show))
    }),
  )
}

/** For a screen that shows `useUploads`, and so has no use for the outcome. */
export function startUploads(uploads: Upload[]): void {
  uploadObjects(uploads).catch(() => {})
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

/** For objects that have been deleted on chain. */
export function forgetUploads(objectIds: string[]): void {
  for (const id of objectIds) running.get(id)?.abort()
  const others = Object.entries(useUploads.getState()).filter(([id]) => !objectIds.includes(id))
  useUploads.setState(Object.fromEntries(others), true)
}
