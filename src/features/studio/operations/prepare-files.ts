/** What would make an upload fail is looked for before anything is paid. */
import { urlsOf } from '#client/assets.ts'
import { AppError } from '#client/errors.ts'
import { hashFile, type ReadFile } from '#client/uploads/hash-file.ts'
import { findKeptFile, keepFiles } from '#client/uploads/kept-files.ts'
import { ensureTaken, type Keepers } from '#client/uploads/nodes.ts'
import type { Offered } from '#client/uploads/state.ts'
import { forgetUploads, startUploads } from '#client/uploads/upload-objects.ts'
import { chain } from '#client/workers.ts'
import { sum } from '#protocol/chain/funds.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import type { ChannelMetadata, VideoMetadata } from '#protocol/metadata/content.ts'
import { roomIn } from '#protocol/storage-room.ts'
import type { Purpose } from '#protocol/upload-constraints.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { hashedOf, isNew, type StoredFile } from '../files.ts'
import type { Plan } from '../plans.ts'

const DOWNLOAD_MS = 15_000

async function download(stored: StoredFile): Promise<ReadFile> {
  const kept = await findKeptFile(stored.ipfsHash)
  if (kept) return hashFile(new Blob([await kept.arrayBuffer()]))
  for (const url of urlsOf(stored)) {
    const answer = fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) })
    const read = await answer.then(async (response) => hashFile(await response.blob())).catch(() => null)
    if (read?.hash === stored.ipfsHash) return read
  }
  throw new AppError(
    'FileUnavailable',
    t`To change one set of subtitles, the others are stored again, and one of them cannot be fetched. Try later, or remove it and add it anew.`,
  )
}

async function ensureRoom(channelId: bigint, { files, removed }: Plan<unknown>): Promise<void> {
  const [{ read }, bagId] = [await chain.open(), channelBag(channelId)]
  const room = await roomIn(read, (await read('storage.bags', bagId)).storedBy)
  const freed = await Promise.all(removed.map((id) => read('storage.dataObjectsById', bagId, id)))
  const available = room.bytes + sum(freed.map(({ size }) => size))
  const needed = sum(files.map((file) => BigInt(hashedOf(file).size)))
  const remedy = t`Nothing was paid. Delete something, or ask the storage lead for more room.`
  if (needed > available)
    throw new AppError(
      'StorageFull',
      t`This needs ${formatBytes(Number(needed))}, and the channel’s storage has ${formatBytes(Number(available))} left. ${remedy}`,
    )
  if (files.length - removed.length > room.objects)
    throw new AppError(
      'StorageFull',
      t`The channel’s storage takes ${String(room.objects)} more files, and this has ${files.length}. ${remedy}`,
    )
}

type Metadata = VideoMetadata & ChannelMetadata

/** Metadata names each file by its position. */
function purposeOf(position: number, { video, thumbnailPhoto, avatarPhoto, coverPhoto }: Metadata = {}): Purpose {
  const named = { video, thumbnail: thumbnailPhoto, avatar: avatarPhoto, cover: coverPhoto }
  return (Object.keys(named) as (keyof typeof named)[]).find((purpose) => named[purpose] === position) ?? 'subtitles'
}

/** Gives the content of the plan's files. `home` is their channel, or the buckets of one that does not exist yet. */
export async function prepareFiles(plan: Plan<Metadata>, home: bigint | Keepers): Promise<Offered[]> {
  if (!plan.files.length) return []
  if (await (await chain.open()).read('storage.uploadingBlocked'))
    throw new AppError('UploadingBlocked', t`The network is not taking uploads at the moment. Nothing was paid.`)
  if (typeof home === 'bigint') await ensureRoom(home, plan)
  const files = await Promise.all(plan.files.map(async (file) => (isNew(file) ? file : download(file))))
  const offered = files.map(({ file }, position) => ({ file, purpose: purposeOf(position, plan.metadata) }))
  await ensureTaken(typeof home === 'bigint' ? { bagId: formatBagId(channelBag(home)) } : home, offered)
  await keepFiles(files)
  return offered
}

/** Call once the plan is on chain, which numbers new objects in the order of their files. */
export function deliverFiles(channelId: bigint, objectIds: Set<bigint>, files: Offered[], removed: bigint[]): void {
  const bagId = formatBagId(channelBag(channelId))
  forgetUploads(removed.map(String))
  startUploads([...objectIds].map((id, position) => ({ objectId: String(id), bagId, ...files[position]! })))
}
