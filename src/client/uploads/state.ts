import { create } from 'zustand'
import type { Purpose } from '#protocol/upload-constraints.ts'

/** An object that is registered, and so paid for, on chain. */
export interface PaidObject {
  objectId: string
  bagId: string
}

export interface Offered {
  file: Blob
  /** Not known of an upload that is taken up again after a reload. */
  purpose?: Purpose
}

export type Upload = PaidObject & Offered

export type Stage =
  | { stage: 'waiting' }
  | { stage: 'sending'; bytesPerSecond?: number }
  /** The member's own connection is down. */
  | { stage: 'paused' }
  /** Another tab of this browser is sending it. */
  | { stage: 'elsewhere' }
  | { stage: 'accepting' }
  | { stage: 'done' }
  /** The member has to choose the file again. */
  | { stage: 'missing' }
  | { stage: 'failed'; error: string; retry: () => void }

export type UploadState = Stage & { sent: number; size: number }

/** By object id. */
export const useUploads = create<Record<string, UploadState>>(() => ({}))

/** Whether closing the tab would interrupt it. */
export const needsThisTab = ({ stage }: UploadState): boolean => ['waiting', 'sending', 'paused'].includes(stage)

addEventListener('beforeunload', (event) => {
  if (Object.values(useUploads.getState()).some(needsThisTab)) event.preventDefault()
})
