/** The fields of `after` that differ, or nothing if none does. An update leaves what it does not name as it is. */
export function changes<T extends object>(before: T, after: T): Partial<T> | undefined {
  const differing = Object.entries(after).filter(
    ([name, value]) => value !== undefined && JSON.stringify(value) !== JSON.stringify(before[name as keyof T]),
  )
  return differing.length ? (Object.fromEntries(differing) as Partial<T>) : undefined
}
