import type { ComponentType } from 'react'

/** Plays a video by its id. It is the watch feature's, and `src/app` hands it in. */
export type Player = ComponentType<{ id: string; autoPlay?: boolean; onNext?: () => void }>
