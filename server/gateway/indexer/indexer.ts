/** What the index makes of a block. `loop.ts` brings the blocks. */
import { blake2AsHex } from '@polkadot/util-crypto'
import type { Hex } from '#protocol/bytes.ts'
import type { BlockEvent } from '#protocol/chain/reader.ts'
import type { EventName } from '#protocol/chain/runtime.ts'
import { curationHandlers } from '../curation/handlers.ts'
import type { Database } from '../db/tables.ts'
import { directoryHandlers } from '../directory/handlers.ts'
import { forumNotificationHandlers } from '../forum/notifications.ts'
import { hiringNotificationHandlers } from '../hiring/notifications.ts'
import { notificationHandlers } from '../notifications/handlers.ts'
import { searchHandlers } from '../search/handlers.ts'
import type { Handlers } from './handler.ts'
import { channelHandlers } from './handlers/channels.ts'
import { distributionHandlers } from './handlers/distribution.ts'
import { forumCategoryHandlers } from './handlers/forum/categories.ts'
import { forumPostHandlers } from './handlers/forum/posts.ts'
import { forumRemarkHandlers } from './handlers/forum/remarks.ts'
import { forumThreadHandlers } from './handlers/forum/threads.ts'
import { councilHandlers } from './handlers/hiring/council.ts'
import { groupHistoryHandlers } from './handlers/hiring/history.ts'
import { openingHandlers } from './handlers/hiring/openings.ts'
import { hiringRemarkHandlers } from './handlers/hiring/remarks.ts'
import { slashHandlers } from './handlers/hiring/slashes.ts'
import { groupStatusHandlers } from './handlers/hiring/status.ts'
import { workerHandlers } from './handlers/hiring/workers.ts'
import { memberHandlers } from './handlers/members.ts'
import { remarkHandlers } from './handlers/remarks.ts'
import { storageHandlers } from './handlers/storage.ts'
import { videoHandlers } from './handlers/videos.ts'

/** Each area has at most one handler for an event. Where several areas read the same event, they do so in this order. */
const AREAS: Handlers[] = [
  memberHandlers,
  channelHandlers,
  videoHandlers,
  remarkHandlers,
  storageHandlers,
  distributionHandlers,
  forumCategoryHandlers,
  forumThreadHandlers,
  forumPostHandlers,
  forumRemarkHandlers,
  openingHandlers,
  workerHandlers,
  councilHandlers,
  groupStatusHandlers,
  groupHistoryHandlers,
  slashHandlers,
  hiringRemarkHandlers,
  directoryHandlers,
  // These read what the areas above have written.
  searchHandlers,
  curationHandlers,
  notificationHandlers,
  forumNotificationHandlers,
  hiringNotificationHandlers,
]

export const NEED_EXTRINSICS: EventName[] = [
  // These carry only a hash of the new text. The text itself is in the transaction.
  'forum.CategoryTitleUpdated',
  'forum.CategoryDescriptionUpdated',
  // A sender finds a remark's outcome by the hash of the transaction.
  'members.MemberRemarked',
  'content.ChannelOwnerRemarked',
  'content.ChannelAgentRemarked',
]

export const isHandled = (name: EventName): boolean => AREAS.some((handlers) => name in handlers)

export interface BlockData {
  number: number
  time: Date
  events: (Pick<BlockEvent, 'name' | 'data' | 'index'> & Partial<Pick<BlockEvent, 'extrinsic'>>)[]
  extrinsics?: Hex[]
}

/** Writes a block's rows, in the given transaction or else in one of its own. It does not move the cursor. */
export async function applyBlock(db: Database, block: BlockData): Promise<void> {
  if (!db.isTransaction) return db.transaction().execute((tx) => applyBlock(tx, block))
  const { number, time, events, extrinsics } = block
  const hashes = extrinsics?.map((bytes) => blake2AsHex(bytes))
  for (const { name, data, index, extrinsic } of events) {
    const context = { db, block: number, time, index, extrinsics, transaction: hashes?.[extrinsic ?? -1] }
    for (const handlers of AREAS) await handlers[name]?.(context, data as never)
  }
}
