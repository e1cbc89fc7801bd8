export const MINUTE_MS = 60_000
export const HOUR_MS = 60 * MINUTE_MS

export const hoursAgo = (hours: number): Date => new Date(Date.now() - hours * HOUR_MS)
