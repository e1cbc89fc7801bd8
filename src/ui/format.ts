import { locale, t } from './text.ts'

const UNITS = Object.entries({ year: 31_536e6, month: 2_592e6, day: 864e5, hour: 36e5, minute: 6e4, second: 1e3 }) as [
  Intl.RelativeTimeFormatUnit,
  number,
][]

const largestUnit = (ms: number): (typeof UNITS)[number] =>
  UNITS.find(([, length]) => Math.abs(ms) >= length) ?? UNITS.at(-1)!

/** "20 days" */
export function formatDuration(ms: number): string {
  const [unit, length] = largestUnit(ms)
  return (ms / length).toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long', maximumFractionDigits: 1 })
}

/** "3 hours ago" */
export function formatAge(date: Date): string {
  const ms = date.getTime() - Date.now()
  const [unit, length] = largestUnit(ms)
  return unit === 'second' ? t`just now` : new Intl.RelativeTimeFormat(locale).format(Math.trunc(ms / length), unit)
}

/** "21 Dec", for a day in UTC. */
export const formatDay = (date: string): string =>
  new Date(date).toLocaleDateString(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' })

/** "1:02:05" */
export function formatClock(seconds: number): string {
  const [hours, minutes, rest] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, Math.floor(seconds % 60)]
  const pad = (part: number): string => String(part).padStart(2, '0')
  return hours ? `${hours}:${pad(minutes)}:${pad(rest)}` : `${minutes}:${pad(rest)}`
}

/** "12K" */
export const formatCount = (count: number): string => count.toLocaleString(locale, { notation: 'compact' })

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), 4)
  const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'][power]
  const unitDisplay = power ? 'short' : 'long'
  return (bytes / 1000 ** power).toLocaleString(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 })
}

/** A language's name from its code. Codes come from strangers, so one that is not valid is shown as it is. */
export function formatLanguage(code: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code
  } catch {
    return code
  }
}
