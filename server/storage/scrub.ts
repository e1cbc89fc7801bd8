/** Disks spoil files without a word, so each is hashed again from time to time. */
import type { FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from '#server/service/errors.ts'
import { hashOf, MIB, readBytes, withFile } from '#server/service/files.ts'
import type { Entry } from './ledger.ts'
import { logAs, type Node } from './node.ts'
import type { Replicator } from './replicator.ts'

export const DAY_MS = 24 * 3600_000

/** Slowly enough to leave the disk and the processor to those who are waiting. */
async function* readGently({ settings, closing }: Node, file: FileHandle, size: number): AsyncGenerator<Uint8Array> {
  for await (const chunk of readBytes(file, 0, size)) {
    yield chunk
    await sleep((chunk.length / MIB / settings.scrub.mibPerSecond) * 1000, null, { signal: closing })
  }
}

async function inspect(node: Node, { objectId, size, hash }: Entry): Promise<'good' | 'damaged' | 'missing'> {
  try {
    const isGood = await withFile(
      node.shelves.path('objects', objectId),
      async (file) => (await file.stat()).size === size && (await hashOf(readGently(node, file, size))) === hash,
    )
    return isGood ? 'good' : 'damaged'
  } catch (error) {
    // Any other error, such as too many open files, says nothing about this file.
    if (errorCode(error) === 'ENOENT') return 'missing'
    if (errorCode(error) === 'EIO') return 'damaged'
    throw error
  }
}

async function scrubOne(node: Node, replicator: Replicator, entry: Entry): Promise<void> {
  const { shelves, ledger, log, count } = node
  const state = await inspect(node, entry)
  node.closing.throwIfAborted()
  // Missing files are the replicator's to find.
  if (state === 'missing') return
  count('scrubbed')
  if (state === 'good') return ledger.put({ ...entry, checkedAt: Date.now() })

  count('damaged')
  await shelves.setAside(entry.objectId)
  const isRepaired = await replicator.restore(entry)
  log.warn(
    { objectId: String(entry.objectId) },
    isRepaired ? 'A damaged file was replaced' : 'A file is damaged, and no good copy has been found yet',
  )
}

/** Checks the files that are due. The ledger keeps the dates, so a restart repeats nothing. */
export async function scrub(node: Node, replicator: Replicator): Promise<void> {
  const dueBefore = Date.now() - node.settings.scrub.intervalDays * DAY_MS
  for await (const entry of node.ledger.entries()) {
    node.closing.throwIfAborted()
    if (entry.checkedAt > dueBefore) continue
    const onError = logAs(node, 'Cannot check a file', { objectId: String(entry.objectId) })
    await scrubOne(node, replicator, entry).catch(onError)
  }
}
