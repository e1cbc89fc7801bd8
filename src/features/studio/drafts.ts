/** Videos that are not paid for yet. Every change is saved in this browser at once; only the video's own file is not. */
import { useEffect } from 'react'
import { create } from 'zustand'
import { localStore } from '#client/local-store.ts'
import { useMember } from '#client/session.ts'
import type { MediaInfo } from '#workers/media/types.ts'
import type { ChosenMedia } from './operations/read-media.ts'
import type { VideoContent } from './plans.ts'

export interface Draft extends Omit<VideoContent, 'media'> {
  id: string
  memberId: string
  channelId: string
  createdAt: number
  summary: { name: string; size: number; info: MediaInfo }
}

interface Drafts {
  drafts: Record<string, Draft>
  /** By draft. A reload empties it. */
  media: Record<string, ChosenMedia>
  /** Ids of those whose transaction is under way. */
  publishing: string[]
  /** False if the browser refused the last write. */
  areSaved: boolean
}

const stored = localStore<Draft>('drafts')

export const useDrafts = create<Drafts>(() => ({ drafts: {}, media: {}, publishing: [], areSaved: true }))

const unsaved = new Set<string>()
let writing = Promise.resolve()

/** Changes that come while a write is under way share the next one. */
function save(id: string): Promise<void> {
  if (unsaved.has(id)) return writing
  unsaved.add(id)
  return (writing = writing.then(async () => {
    unsaved.delete(id)
    const draft = useDrafts.getState().drafts[id]
    if (draft) useDrafts.setState({ areSaved: await stored.set(id, draft) })
    else await stored.remove(id)
  }))
}

export function putDraft(draft: Draft, chosen?: ChosenMedia): void {
  useDrafts.setState(({ drafts, media }) => ({
    drafts: { ...drafts, [draft.id]: draft },
    media: chosen ? { ...media, [draft.id]: chosen } : media,
  }))
  void save(draft.id)
}

export function changeDraft(id: string, change: (draft: Draft) => Partial<Draft>, chosen?: ChosenMedia): void {
  const draft = useDrafts.getState().drafts[id]
  if (draft) putDraft({ ...draft, ...change(draft) }, chosen)
}

export function removeDraft(id: string): Promise<void> {
  const without = <T>(all: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([key]) => key !== id))
  useDrafts.setState(({ drafts, media }) => ({ drafts: without(drafts), media: without(media) }))
  return save(id)
}

let loading: Promise<void> | undefined

/** Once for each page load; from then on memory is ahead of the disk. */
export const loadDrafts = (): Promise<void> =>
  (loading ??= stored.all().then((found) => {
    const byId = Object.fromEntries(found.map((draft) => [draft.id, draft]))
    useDrafts.setState(({ drafts }) => ({ drafts: { ...byId, ...drafts } }))
  }))

/** Oldest first. */
export function useMyDrafts(): Draft[] {
  const [member, drafts] = [useMember(), useDrafts((state) => state.drafts)]
  useEffect(() => void loadDrafts(), [])
  return Object.values(drafts)
    .filter(({ memberId }) => memberId === member?.id)
    .sort((a, b) => a.createdAt - b.createdAt)
}
