import { readdir, stat } from 'node:fs/promises'
import type { z } from 'zod'
import type { usageAnswer } from './api.ts'
import { isPartId } from './parts.ts'
import type { Shelves } from './shelves.ts'

export type Usage = z.infer<typeof usageAnswer>

const total = (sizes: Map<string, number>): number => [...sizes.values()].reduce((sum, size) => sum + size, 0)

/** What is on the shelves. An object's size never changes, so each is measured once, and askers share a count under way. */
export function watchUsage(shelves: Shelves): () => Promise<Usage> {
  let objects = new Map<string, number>()
  let counting: Promise<Usage> | undefined

  async function sizesIn(shelf: 'objects' | 'pending' | 'incoming' | 'parts'): Promise<Map<string, number>> {
    const sizes = new Map<string, number>()
    for (const name of await readdir(shelves.path(shelf))) {
      if (shelf === 'parts' && !isPartId(name)) continue
      const known = shelf === 'objects' ? objects.get(name) : undefined
      const size = known ?? (await stat(shelves.path(shelf, name)).catch(() => undefined))?.size
      if (size !== undefined) sizes.set(name, size)
    }
    return sizes
  }

  async function count(): Promise<Usage> {
    const arriving = new Map([...(await sizesIn('incoming')), ...(await sizesIn('parts'))])
    const pending = await sizesIn('pending')
    objects = await sizesIn('objects')
    return {
      objectNumber: objects.size,
      totalSize: total(objects),
      tempDownloads: arriving.size,
      tempDirSize: total(arriving),
      pendingObjects: pending.size,
      pendingDirSize: total(pending),
      damagedObjects: (await shelves.ids('damaged')).length,
      freeSpace: Math.max(await shelves.room(), 0),
    }
  }

  return () => (counting ??= count().finally(() => (counting = undefined)))
}
