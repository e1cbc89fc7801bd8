import type { Hex } from '#protocol/bytes.ts'
import { GROUPS, type Group } from '#protocol/chain/pallets/working-group.ts'
import type { EventData, EventName } from '#protocol/chain/runtime.ts'
import type { Database } from '../db/tables.ts'

export interface EventContext {
  /** The transaction in which the whole block is written. */
  db: Database
  block: number
  time: Date
  /** The event's position in its block. */
  index: number
  /** The hash of the transaction that caused it. Like `extrinsics`, only for the events that need it. */
  transaction?: Hex
  /** The block's transactions. Only for the events that need them, which `indexer.ts` lists. */
  extrinsics?: Hex[]
}

/** One handler per event. A handler must cope with any metadata, and with rows that are missing. */
export type Handlers = { [N in EventName]?: (context: EventContext, data: EventData<N>) => Promise<unknown> }

const MAX_INT = 2 ** 31 - 1

/** Numbers on chain can be larger than GraphQL's and PostgreSQL's integers. */
export const toInt = <T extends number | bigint | undefined>(value: T): T extends undefined ? undefined : number =>
  (value === undefined ? undefined : Math.min(Number(value), MAX_INT)) as never

/** In metadata, a field that is left out stays as it is, and an empty one is cleared. */
export const textUpdate = (text: string | undefined): string | null | undefined => (text === '' ? null : text)

/** A code that is not ISO 639-1, with or without a region, changes nothing. */
export const languageUpdate = (code: string | undefined): string | null | undefined =>
  /^([a-z]{2}(-[A-Z]{2})?)?$/.test(code ?? '') ? textUpdate(code) : undefined

/** Metadata names a file by its position among the objects that the same call created. A wrong one changes nothing. */
export const assetAt = (objectIds: Set<bigint>, position: number | undefined): string | undefined =>
  position === undefined ? undefined : [...objectIds][position]?.toString()

export type GroupHandlers = {
  [N in EventName as N extends `forumWorkingGroup.${infer Event}` ? Event : never]?: Handlers[N]
}

/** The nine working groups have the same events. */
export const forEachGroup = (handlersOf: (group: Group) => GroupHandlers): Handlers =>
  Object.fromEntries(
    GROUPS.flatMap((group) =>
      Object.entries(handlersOf(group)).map(([event, handler]) => [`${group}.${event}`, handler]),
    ),
  )
