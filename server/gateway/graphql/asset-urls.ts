import { parseCoordinates } from '#protocol/network/places.ts'
import { nodeUrl } from '#protocol/nodes.ts'
import { nodesOfBags } from '../discovery/nodes.ts'
import { rankNodes } from '../discovery/ranking.ts'
import type { Context } from './context.ts'
import type { Row } from './reader.ts'

/**
 * Distributors do not deliver what is hidden, so a curator or the owner is sent to the storage nodes for it. The two
 * headers are Orion's.
 */
export async function resolveUrls(object: Row, context: Context & { request?: Request }): Promise<string[]> {
  const { db, reader, publicReader, request } = context
  const isPublic = reader === publicReader || (await publicReader.byId('StorageDataObject', object.id)) !== null
  const [route, kind] = isPublic ? (['assets', 'DISTRIBUTOR'] as const) : (['files', 'STORAGE'] as const)
  const nodes = await reader.batched(route, object.storageBagId as string, async (bagIds) => {
    const viewer = parseCoordinates(request?.headers.get('x-client-loc'))
    return (await nodesOfBags(db, kind, bagIds)).map((serving) => rankNodes(serving, viewer))
  })
  const urls = new Set(nodes.flatMap(({ endpoint }) => nodeUrl(endpoint, `${route}/${object.id}`) ?? []))
  const limit = Number(request?.headers.get('x-asset-urls-limit'))
  return [...urls].slice(0, limit >= 1 ? limit : undefined)
}
