import { HttpError } from '#server/service/errors.ts'
import type { Asset } from './catalogue.ts'

/** How long a storage node may take to begin its answer. */
const PATIENCE_MS = 5000

/** The first storage node that has the file, in the order of the bag's buckets. */
export async function fetchFromSources(
  { sources }: Asset,
  init: { method?: string; headers?: Record<string, string>; signal: AbortSignal },
): Promise<Response> {
  for (const url of sources) {
    const impatience = new AbortController()
    const timer = setTimeout(() => impatience.abort(), PATIENCE_MS)
    const response = await fetch(url, {
      ...init,
      redirect: 'error',
      signal: AbortSignal.any([init.signal, impatience.signal]),
    }).catch(() => null)
    clearTimeout(timer)
    if (response?.ok || response?.status === 416) return response
    await response?.body?.cancel()
  }
  throw new HttpError(502, 'No storage node could supply this object')
}
