/** Where to fetch a file, in order. Nowhere until a storage node has accepted it. */
export const urlsOf = (asset: { isAccepted: boolean; resolvedUrls: string[] } | null | undefined): string[] =>
  asset?.isAccepted ? asset.resolvedUrls : []
