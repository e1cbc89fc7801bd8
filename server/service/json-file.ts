import { open, readFile, rename } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { z } from 'zod'
import { errorCode, errorMessage, SetupError } from './errors.ts'
import { describeIssues } from './http.ts'

/** JSON starts with an ASCII character, so a zero beside it gives away UTF-16 even without a byte-order mark. */
export function decoderFor([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding, { fatal: true })
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not saved as UTF-8 or UTF-16',
}

export function unreadable(path: string, cause: unknown): SetupError {
  const reason = REASONS[errorCode(cause) ?? ''] ?? errorMessage(cause).replace(/\s+/g, ' ')
  return new SetupError(`Cannot read ${path}: ${reason}`, { cause })
}

/** The parser gives a position at best, and does not name the two things that people most often add. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    if (!text.trim()) throw new SyntaxError('it is empty', { cause })
    const lineAt = (position: number): string => `on line ${text.slice(0, position).split('\n').length}`
    const bare = text.replace(/"(\\.|[^"\\\n])*"/g, (string) => '"'.repeat(string.length))
    const [comment, comma] = [bare.search(/\/[/*]/), bare.search(/,\s*[}\]]/)]
    if (comment >= 0) throw new SyntaxError(`JSON allows no comments, and one is ${lineAt(comment)}`, { cause })
    if (comma >= 0) throw new SyntaxError(`JSON allows no comma after the last item, as ${lineAt(comma)}`, { cause })
    throw new SyntaxError(
      errorMessage(cause).replace(/at position (\d+).*/, (_, at: string) => lineAt(Number(at))),
      { cause },
    )
  }
}

export async function readJsonFile<T>(path: string, schema: z.ZodType<T>): Promise<T> {
  let json: unknown
  try {
    const bytes = await readFile(path)
    json = parseJson(decoderFor(bytes).decode(bytes))
  } catch (cause) {
    throw unreadable(path, cause)
  }
  const result = schema.safeParse(json)
  if (!result.success) throw new SetupError(`Cannot use ${path}: ${describeIssues(result.error)}`)
  return result.data
}

/** Makes what was written to a file, or renamed into a folder, survive a power cut. */
export async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r')
  // Windows cannot flush a folder, and does not need to.
  await handle
    .sync()
    .catch((error: unknown) => (errorCode(error) === 'EPERM' ? undefined : Promise.reject(error as Error)))
    .finally(() => handle.close())
}

/** Replaces the file in one step, readable by its owner alone. */
export async function writeJsonFile(path: string, value: unknown): Promise<void> {
  const draft = await open(`${path}.new`, 'w', 0o600)
  await draft
    .writeFile(`${JSON.stringify(value, null, 2)}\n`)
    .then(() => draft.sync())
    .finally(() => draft.close())
  await rename(`${path}.new`, path)
  await flush(dirname(path))
}
