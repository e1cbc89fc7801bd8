import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { FILE_LIMITS, TOO_LARGE } from '#protocol/directory/files/findings.ts'
import { inEnglish } from '#protocol/directory/refusal.ts'
import { errorCode, errorMessage, SetupError } from '#server/service/errors.ts'
import { userPath } from '../serve.ts'

const unreadable = (path: string) => (cause: unknown) => {
  const reason = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[errorCode(cause) ?? '']
  throw new SetupError(`Cannot read ${path}: ${reason ?? errorMessage(cause)}.`, { cause })
}

export async function readInput(path: string): Promise<Uint8Array> {
  const { size } = await stat(userPath(path)).catch(unreadable(path))
  if (size > FILE_LIMITS.megabytes * 1e6) throw new SetupError(`${path}: ${inEnglish(TOO_LARGE)}`)
  return readFile(userPath(path)).catch(unreadable(path))
}

/** The named files, and the `.json` files at any depth of the named folders, hidden ones aside. */
export async function readJsonFiles(paths: string[]): Promise<{ name: string; bytes: Uint8Array }[]> {
  const files = []
  for (const path of paths) {
    const isFolder = (await stat(userPath(path)).catch(unreadable(path))).isDirectory()
    const inside = isFolder ? await readdir(userPath(path), { recursive: true }) : ['']
    const names = inside.filter((name) => !isFolder || (/\.json$/i.test(name) && !/(^|[/\\])\./.test(name)))
    if (!names.length) throw new SetupError(`${path} holds no .json file.`)
    for (const name of names) files.push({ name: join(path, name), bytes: await readInput(join(path, name)) })
  }
  return files
}
