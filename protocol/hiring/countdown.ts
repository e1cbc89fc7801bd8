/** The countdown of an announced slash. The chain would slash at any time; the wait is the gateway's rule. */
import type { SlashStep } from '../remarks/hiring.ts'

/** The first two are pending. One has `LAPSED` if the worker was gone before it was carried out. */
export const SLASH_STATES = ['RUNNING', 'PAUSED', 'CANCELLED', 'DONE', 'LAPSED'] as const
export type SlashState = (typeof SLASH_STATES)[number]

export const PENDING_STATES = ['RUNNING', 'PAUSED'] satisfies SlashState[]

/** `remaining` is how many milliseconds were left at the time `changedAt`. */
export interface Countdown {
  state: SlashState
  changedAt: number
  remaining: number
}

/** From a row of the index, or an answer. */
export const readCountdown = (slash: {
  state: SlashState
  changedAt: Date | string
  remaining: string
}): Countdown => ({
  state: slash.state,
  changedAt: new Date(slash.changedAt).getTime(),
  remaining: Number(slash.remaining),
})

export const remainingAt = ({ state, changedAt, remaining }: Countdown, now: number): number =>
  state === 'RUNNING' ? Math.max(remaining - Math.max(now - changedAt, 0), 0) : remaining

export const isDue = (countdown: Countdown, now: number): boolean =>
  countdown.state === 'RUNNING' && remainingAt(countdown, now) === 0

const NEXT: Record<SlashStep, Partial<Record<SlashState, SlashState>>> = {
  PAUSE: { RUNNING: 'PAUSED' },
  RESUME: { PAUSED: 'RUNNING' },
  CANCEL: { RUNNING: 'CANCELLED', PAUSED: 'CANCELLED' },
}

/** Null if the step does not follow from its state. */
export function afterStep(countdown: Countdown, step: SlashStep, now: number): Countdown | null {
  const state = NEXT[step][countdown.state]
  return state ? { state, changedAt: now, remaining: remainingAt(countdown, now) } : null
}
