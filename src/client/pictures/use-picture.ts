import { urlsOf } from '../assets.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { createLookup } from '../graphql/lookup.ts'
import { PictureFiles } from './queries.ts'
import { objectOf } from './reference.ts'

const files = createLookup(async (ids) => {
  const found = await fetchQuery(PictureFiles, { where: { id_in: ids, isAccepted_eq: true }, limit: ids.length })
  return found.storageDataObjects.map((file) => [file.id, urlsOf(file)])
})

/** Where to load a picture from: the nodes that now serve a stored one, or else its own address if that is HTTPS. */
export function usePicture(uri: string | null | undefined): string[] {
  const objectId = objectOf(uri)
  const stored = files.useValue(objectId) ?? []
  return !objectId && uri?.startsWith('https://') ? [uri] : stored
}
