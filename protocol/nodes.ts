import type { Purpose } from './upload-constraints.ts'

/** A route of a storage node or distributor. Anyone may write an endpoint, so null stands for one that is no web address. */
export function nodeUrl(endpoint: string | null | undefined, route: string): string | null {
  if (!endpoint || !/^https?:\/\//i.test(endpoint)) return null
  try {
    return new URL(`api/v1/${route}`, endpoint.endsWith('/') ? endpoint : `${endpoint}/`).href
  } catch {
    return null
  }
}

/** `files` takes a whole file as multipart data. `uploads` begins a tus upload, on a node that offers them. */
export function uploadUrl(
  endpoint: string | null | undefined,
  target: { objectId: bigint | string; bucketId: bigint | string; bagId: string; purpose?: Purpose },
  route: 'files' | 'uploads' = 'files',
): string | null {
  const query = new URLSearchParams({
    dataObjectId: String(target.objectId),
    storageBucketId: String(target.bucketId),
    bagId: target.bagId,
    ...(target.purpose && { purpose: target.purpose }),
  })
  return nodeUrl(endpoint, `${route}?${query}`)
}
