/** Nodes by origin, best first. One that is new joins at the back. */
let nodes: string[] = []

const nodeOf = (url: string): string => url.split('/', 3).join('/')

/** Puts the node behind this address first for every file, because it has just proved the quickest. */
export function preferNode(url: string): void {
  nodes = [...new Set([nodeOf(url), ...nodes])]
}

/**
 * Where to fetch a file, in order. Nowhere until a storage node has accepted it. Gateways shuffle the nodes in every
 * answer; here their order holds, so that a refresh does not load each picture again.
 */
export function urlsOf(asset: { isAccepted: boolean; resolvedUrls: string[] } | null | undefined): string[] {
  if (!asset?.isAccepted) return []
  for (const node of asset.resolvedUrls.map(nodeOf)) if (!nodes.includes(node)) nodes.push(node)
  return asset.resolvedUrls.toSorted((a, b) => nodes.indexOf(nodeOf(a)) - nodes.indexOf(nodeOf(b)))
}
