/** What a storage node takes, by a file's purpose and media type. The node enforces it, and the app asks before paying. */

export const PURPOSES = ['video', 'thumbnail', 'subtitles', 'avatar', 'cover', 'picture'] as const
export type Purpose = (typeof PURPOSES)[number]

export const CONSTRAINTS_VERSION = 1

/** By media type, such as `image/png`, or by a wildcard for one kind or for all. A type that no key matches is refused. */
export type TypeLimits = Record<string, { maximum_file_size?: number }>
export type Constraints = Record<Purpose, TypeLimits>

export interface Offer {
  /** Other apps name none. Such a file is taken if it would do for any purpose. */
  purpose?: Purpose
  /** Unknown until the first bytes have arrived. */
  type?: string
  size: number
}

export type Breach = { allowedTypes: string[] } | { maximumSize: number }

/** The most specific key alone applies, even where a wider one would allow more. */
function limitsFor(limits: TypeLimits, type: string | undefined): TypeLimits[string][] {
  if (type === undefined) return Object.values(limits)
  const key = [type, `${type.split('/')[0]}/*`, '*/*'].find((each) => each in limits)
  return key ? [limits[key]!] : []
}

export function findBreach(constraints: Constraints, { purpose, type, size }: Offer): Breach | null {
  const candidates = purpose ? [constraints[purpose]] : Object.values(constraints)
  const limits = candidates.flatMap((each) => limitsFor(each, type))
  if (!limits.length) return { allowedTypes: [...new Set(candidates.flatMap((each) => Object.keys(each)))] }
  const maximumSize = Math.max(...limits.map((limit) => limit.maximum_file_size ?? Infinity))
  return size > maximumSize ? { maximumSize } : null
}
