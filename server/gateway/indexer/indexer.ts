import { setTimeout as sleep } from 'node:timers/promises'
import { blake2AsHex } from '@polkadot/util-crypto'
import type { Hex } from '#protocol/bytes.ts'
import type { BlockEvent, BlockRef, ChainReader } from '#protocol/chain/reader.ts'
import type { EventName } from '#protocol/chain/runtime.ts'
import type { Logger } from '#server/service/log.ts'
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

const NEED_EXTRINSICS: EventName[] = [
  // These carry only a hash of the new text. The text itself is in the transaction.
  'forum.CategoryTitleUpdated',
  'forum.CategoryDescriptionUpdated',
  // A sender finds a remark's outcome by the hash of the transaction.
  'members.MemberRemarked',
  'content.ChannelOwnerRemarked',
  'content.ChannelAgentRemarked',
]

const RETRY_MS = 2000

export interface BlockData {
  number: number
  time: Date
  events: (Pick<BlockEvent, 'name' | 'data' | 'index'> & Partial<Pick<BlockEvent, 'extrinsic'>>)[]
  extrinsics?: Hex[]
}

/** A block's rows and the cursor commit together, so every block is applied exactly once. */
export async function applyBlock(database: Database, { number, time, events, extrinsics }: BlockData): Promise<void> {
  const hashes = extrinsics?.map((bytes) => blake2AsHex(bytes))
  await database.transaction().execute(async (db) => {
    for (const { name, data, index, extrinsic } of events) {
      const context = { db, block: number, time, index, extrinsics, transaction: hashes?.[extrinsic ?? -1] }
      for (const handlers of AREAS) await handlers[name]?.(context, data as never)
    }
    await db.updateTable('indexState').set({ height: number }).execute()
  })
}

async function fetchBlock(chain: ChainReader, { number, hash }: BlockRef): Promise<BlockData> {
  const events = (await chain.eventsAt(hash)).filter(({ name }) => AREAS.some((handlers) => name in handlers))
  const extrinsics = events.some(({ name }) => NEED_EXTRINSICS.includes(name))
    ? await chain.extrinsicsAt(hash)
    : undefined
  return { number, events, extrinsics, time: events.length ? await chain.timeAt(hash) : new Date(0) }
}

export interface Indexer {
  stop: () => Promise<void>
}

/** Follows finalised blocks after `height`. After a failure it tries the same block again; it never skips one. */
export function startIndexer(db: Database, chain: ChainReader, height: number, log: Logger): Indexer {
  const stopping = new AbortController()
  const { signal } = stopping

  async function run(): Promise<void> {
    while (!signal.aborted) {
      try {
        for await (const block of chain.follow(height, signal)) {
          await applyBlock(db, await fetchBlock(chain, block))
          height = block.number
        }
      } catch (error) {
        if (signal.aborted) return
        log.error({ err: error }, `Cannot index the block after ${height}; trying again`)
        await sleep(RETRY_MS, null, { signal }).catch(() => {})
      }
    }
  }

  const running = run()
  return {
    stop() {
      stopping.abort()
      return running
    },
  }
}
