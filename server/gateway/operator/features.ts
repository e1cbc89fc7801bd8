/** The videos that stand at the top of a category's page. */
import { LISTED } from '#protocol/listed.ts'
import { badInput } from '../graphql/limits.ts'
import type { Reader } from '../graphql/reader.ts'

export const MAX_FEATURES = 24

export async function ensureFeaturable(publicReader: Reader, categoryId: string, videoIds: string[]): Promise<void> {
  const where = { ...LISTED, id_in: videoIds, category: { id_eq: categoryId } }
  const found = await publicReader.list('Video', { where })
  const misfit = videoIds.find((videoId) => !found.some(({ id }) => id === videoId))
  if (misfit !== undefined)
    throw badInput(`Video ${misfit} cannot be featured: only a public video of this category that plays can`)
}
