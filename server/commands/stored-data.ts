/** How the commands that work on stored data find it. */
import { existsSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { Option } from 'commander'
import { databaseUrl } from '#server/gateway/db/database-url.ts'
import type { OpenDatabase } from '#server/gateway/db/open.ts'
import { readManifest } from '#server/local/manifest.ts'
import { claimDataFolder } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { userPath } from './serve.ts'

const USUAL = ['data/network', 'data/gateway']

export const dataOption = (whose: string): Option =>
  new Option('--data <folder>', `${whose} (default: whichever of ${USUAL.join(' and ')} exists)`).argParser(userPath)

export function chooseFolder(data: string | undefined): string {
  const found = USUAL.map((folder) => resolve(folder)).filter((folder) => existsSync(folder))
  if (data ?? found.length === 1) return data ?? found[0]!
  throw new SetupError('Name the data folder with --data.')
}

/** A service's folder inside a network's is in use whenever that one is. */
export async function claimWithNetwork(folder: string, lifetime: Lifetime): Promise<void> {
  if (await readManifest(dirname(folder))) lifetime.own(await claimDataFolder(dirname(folder)))
  lifetime.own(await claimDataFolder(folder))
}

/** PostgreSQL if `DATABASE_URL` is set, as for the gateway itself. Otherwise a gateway's folder, or a network's. */
export async function openGatewayData(
  data: string | undefined,
  lifetime: Lifetime,
  { mayBeNew = false } = {},
): Promise<OpenDatabase> {
  const [{ openDatabase }, { holdsDatabase }] = await Promise.all([
    import('#server/gateway/db/open.ts'),
    import('#server/gateway/db/durable.ts'),
  ])
  const url = databaseUrl()
  if (url) {
    console.log('Using the database in DATABASE_URL')
    const db = lifetime.own(await openDatabase(url))
    const traces = [db.selectFrom('indexState').select('height'), db.selectFrom('account').select('id').limit(1)]
    if (mayBeNew || (await Promise.all(traces.map((trace) => trace.executeTakeFirst()))).some(Boolean)) return db
    throw new SetupError('No gateway has used the database in DATABASE_URL. Unset it to work on a data folder.')
  }

  const chosen = chooseFolder(data)
  const folder = (await readManifest(chosen)) ? join(chosen, 'gateway') : chosen
  if (!mayBeNew && !holdsDatabase(folder))
    throw new SetupError(
      `There is no gateway’s database in ${chosen}. Name its folder with --data, or set DATABASE_URL.`,
    )
  await claimWithNetwork(folder, lifetime)
  console.log(`Using the database in ${folder}`)
  return lifetime.own(await openDatabase(folder))
}

export function ensureNewFile(file: string): void {
  if (existsSync(file))
    throw new SetupError(`${basename(file)} exists already, and is left as it is. Choose another name.`)
}
