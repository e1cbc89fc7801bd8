/** Several commands may start together, and each finds the same work undone. One does it, while the others wait. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

const POLL_MS = 200

/** @type {(error: unknown) => string | undefined} */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code

/**
 * Takes the lock, or else returns the process that has it. A dead one's lock is taken over.
 * @type {(lock: string) => number | undefined}
 */
function take(lock) {
  try {
    return void writeFileSync(lock, String(process.pid), { flag: 'wx' })
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
  }
  try {
    const holder = Number(readFileSync(lock, 'utf8'))
    if (holder !== process.pid && process.kill(holder, 0)) return holder
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return take(lock)
  }
  rmSync(lock, { force: true })
  return take(lock)
}

/**
 * Nothing is written if the work is done already, so a finished build can run from a read-only folder.
 * @type {(lock: string, isDone: () => boolean, work: () => void) => void}
 */
export function once(lock, isDone, work) {
  if (isDone()) return
  mkdirSync(dirname(lock), { recursive: true })
  const holder = take(lock)
  if (holder !== undefined) {
    console.error(`Waiting for process ${holder}, which holds ${lock}…`)
    do Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS)
    while (take(lock) !== undefined)
  }
  try {
    if (!isDone()) work()
  } finally {
    rmSync(lock, { force: true })
  }
}
