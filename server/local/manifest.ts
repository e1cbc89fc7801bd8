import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import { readJsonFile, writeJsonFile } from '#server/service/json-file.ts'

const FORMAT = 1
const FILE = 'network.json'

export const SERVICE_FOLDERS = ['chain', 'gateway', 'storage', 'storage-2', 'distributor']

const manifest = z.object({
  format: z.int(),
  /** Every key of the network's own accounts is derived from it. */
  secret: z.string(),
  hasDemo: z.boolean(),
  /** Whose chain it is: its own, one that `--set-up` prepared, or one that others run. */
  kind: z.enum(['local', 'set-up', 'outside']).default('local'),
  /** False until the first start has finished, which is before anyone could use the network. */
  isComplete: z.boolean(),
  /** The bucket of the second storage node, once it has been given the bags of the first. */
  secondBucket: z.int().optional(),
})

export type Manifest = z.infer<typeof manifest>

const FLAGS = { local: 'without --chain', 'set-up': 'with --chain and --set-up', outside: 'with --chain alone' }

export const saveManifest = (folder: string, value: Manifest): Promise<void> => writeJsonFile(join(folder, FILE), value)

export async function readManifest(folder: string): Promise<Manifest | null> {
  const path = join(folder, FILE)
  if (!existsSync(path)) return null
  ensureKnownFormat(
    `The data folder ${folder}`,
    (await readJsonFile(path, manifest.pick({ format: true }))).format,
    FORMAT,
  )
  return readJsonFile(path, manifest)
}

/** Opens a local network's folder, or begins one. A first start that was interrupted is begun again. */
export async function openManifest(
  folder: string,
  { hasDemo, kind }: Pick<Manifest, 'hasDemo' | 'kind'>,
): Promise<Manifest> {
  const found = await readManifest(folder)
  if (found?.isComplete && found.kind !== kind)
    throw new SetupError(`The data folder ${folder} was made ${FLAGS[found.kind]}. Choose another with --data.`)
  if (found?.isComplete) return found

  for (const name of SERVICE_FOLDERS) {
    if (!existsSync(join(folder, name))) continue
    if (!found)
      throw new SetupError(
        `The data folder ${folder} has a “${name}” but no ${FILE}, so it is not a local network’s. Choose another with --data.`,
      )
    await rm(join(folder, name), { recursive: true })
  }
  const fresh = { format: FORMAT, secret: randomBytes(32).toString('hex'), hasDemo, kind, isComplete: false }
  await saveManifest(folder, fresh)
  return fresh
}
