/** History in this browser: a visitor's, a member's where the gateway keeps none, and what the gateway has yet to get. */
import { create } from 'zustand'
import { persist } from 'zustand/middleware'

export interface Entry {
  videoId: string
  /** In seconds. */
  position: number
  watchedAt: string
}

/** Stands in for a member's id. */
export const VISITOR = 'visitor'

/** As many as the gateway takes at once. */
const MAX_ENTRIES = 200
const STORAGE_KEY = 'tributary.history'
const NONE: Entry[] = []

const useLists = create<Record<string, Entry[]>>()(persist(() => ({}), { name: STORAGE_KEY, version: 1 }))

addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) void useLists.persist.rehydrate()
})

export const latestFirst = (a: { watchedAt: string }, b: { watchedAt: string }): number =>
  b.watchedAt.localeCompare(a.watchedAt)

/** The latest first. */
export const entriesOf = (viewer: string): Entry[] => useLists.getState()[viewer] ?? NONE
export const useEntries = (viewer: string): Entry[] => useLists((lists) => lists[viewer] ?? NONE)

/** Of two entries for a video, the later one stays. */
export function addEntries(viewer: string, added: Entry[]): void {
  const all = [...added, ...entriesOf(viewer)].sort(latestFirst)
  const kept = all.filter((entry) => all.find(({ videoId }) => videoId === entry.videoId) === entry)
  useLists.setState({ [viewer]: kept.slice(0, MAX_ENTRIES) })
}

export function removeEntries(viewer: string, isRemoved: (entry: Entry) => boolean): void {
  useLists.setState({ [viewer]: entriesOf(viewer).filter((entry) => !isRemoved(entry)) })
}
