/** Pending items outlive their tab. Each has a storage key of its own, so that two tabs never overwrite each other. */
import { create } from 'zustand'
import type { Ticket } from '#protocol/chain/outcome.ts'
import { keysUnder, readText, removeText, writeText } from '../browser-storage.ts'

const PREFIX = 'tributary.pending.'
const VERSION = 1

export interface StoredItem<Value = unknown> {
  key: string
  kind: string
  place: string
  memberId: string
  createdAt: string
  value: Value
  /** What is going on, or null once it has failed. */
  step: string | null
  error: string | null
  /** The last transaction that was signed for it. */
  ticket?: Ticket
  /** It has failed, but may have arrived all the same. */
  isUncertain?: boolean
  /** Set once it is on chain. */
  block?: number
  id?: string
}

function parse(text: string | null): StoredItem | undefined {
  try {
    const { version, item } = JSON.parse(text ?? '') as { version: number; item: StoredItem }
    return version === VERSION ? item : undefined
  } catch {
    return undefined
  }
}

export const readItem = (key: string): StoredItem | undefined => parse(readText(PREFIX + key))

export const useItems = create<Record<string, StoredItem | undefined>>(() => {
  const keys = keysUnder(PREFIX).map((name) => name.slice(PREFIX.length))
  return Object.fromEntries(keys.map((key) => [key, readItem(key)]))
})

export function saveItem(item: StoredItem): void {
  useItems.setState({ [item.key]: item })
  // With storage full the item lasts as long as the tab. An older copy could say that nothing was sent.
  if (!writeText(PREFIX + item.key, JSON.stringify({ version: VERSION, item }))) removeText(PREFIX + item.key)
}

export function removeItem(key: string): void {
  useItems.setState({ [key]: undefined })
  removeText(PREFIX + key)
}

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) useItems.setState({ [key.slice(PREFIX.length)]: parse(newValue) })
})
