import { fileTypeFromBuffer } from 'file-type'

/** How much of a file decides its type. */
export const HEAD_BYTES = 4100

export const UNKNOWN_TYPE = 'application/octet-stream'

/** The app and the nodes both ask this, so they cannot disagree about a file. Its name plays no part. */
export async function mediaTypeOf(head: Uint8Array): Promise<string> {
  const found = await fileTypeFromBuffer(head.subarray(0, HEAD_BYTES)).catch(() => undefined)
  return found?.mime.split(';')[0]!.toLowerCase() ?? UNKNOWN_TYPE
}
