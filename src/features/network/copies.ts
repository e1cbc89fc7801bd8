/** The chain records that one node took a file, not how many have it now. Only the nodes can tell, so each is asked. */
import type { ResultOf } from '#client/graphql/graphql.ts'
import { nodeUrl } from '#protocol/nodes.ts'
import type { StoredFiles } from './queries.ts'

export type StoredFile = ResultOf<typeof StoredFiles>['files'][number]

/** The ids of the buckets that should have the file, by what their nodes say. */
export type Copies = Record<'held' | 'missing' | 'silent', string[]>

const ANSWER_MS = 8000

/** A copy of another size is no copy, and a lapsed domain answers every request with a page of its own. */
async function ask(endpoint: string | null | undefined, { id, size }: StoredFile): Promise<keyof Copies> {
  const url = nodeUrl(endpoint, `files/${id}`)
  if (!url) return 'silent'
  const options = { method: 'HEAD', cache: 'no-store', signal: AbortSignal.timeout(ANSWER_MS) } as const
  const response = await fetch(url, options).catch(() => null)
  if (response?.ok) return response.headers.get('content-length') === size ? 'held' : 'missing'
  return response?.status === 404 ? 'missing' : 'silent'
}

export async function countCopies(file: StoredFile): Promise<Copies> {
  const buckets = file.storageBag.storageBuckets.map(({ storageBucket }) => storageBucket)
  const answers = await Promise.all(buckets.map(({ operatorMetadata }) => ask(operatorMetadata?.nodeEndpoint, file)))
  const saying = (answer: keyof Copies): string[] => buckets.filter((_, i) => answers[i] === answer).map(({ id }) => id)
  return { held: saying('held'), missing: saying('missing'), silent: saying('silent') }
}
