import { createContext, use } from 'react'
import { create } from 'zustand'
import type { Member } from '#client/session.ts'
import type { FullVideo } from '../queries.ts'

/** What every comment under a video needs to know of it, and of the viewer. */
export interface Conversation {
  video: FullVideo
  member: Member | null
  isOwner: boolean
  isBanned: boolean
  reactions: { reactionId: number; comment: { id: string } }[]
  /** The comment that the address points to. */
  linkedId: string | null
}

export const ConversationContext = createContext<Conversation | null>(null)

export const useConversation = (): Conversation => use(ConversationContext)!

/** The member's own comments that are on screen, so that a pending one gives way the moment it shows for real. */
export const useOwnComments = create<{ shown: { id: string }[] }>(() => ({ shown: [] }))

export function noteShown(id: string): () => void {
  const entry = { id }
  useOwnComments.setState(({ shown }) => ({ shown: [...shown, entry] }))
  return () => useOwnComments.setState(({ shown }) => ({ shown: shown.filter((other) => other !== entry) }))
}
