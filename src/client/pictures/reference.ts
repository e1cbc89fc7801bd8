/**
 * A stored picture is referred to by its address at a distributor, which any client can load. Nodes come, go and move,
 * so this app takes only the object's id from it, and asks the index where that is now. Null for any other address.
 */
export const objectOf = (uri: string | null | undefined): string | null =>
  /^https?:\/\/[^?#]+\/api\/v1\/assets\/(\d{1,20})$/.exec(uri ?? '')?.[1] ?? null
