/** A PostgreSQL server of the tests' own, where one is installed. It listens only on a socket in its scratch folder. */
import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'
import { waitUntil } from '#server/service/graphql.ts'

const DEBIAN = '/usr/lib/postgresql'
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort().reverse() : []
const bin = [
  ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ...(process.env.PATH ?? '').split(delimiter),
].find((folder) => ['initdb', 'postgres'].every((program) => existsSync(join(folder, program))))

export const hasPostgres = bin !== undefined
export const NO_POSTGRES = 'PostgreSQL is not installed'

/** PostgreSQL refuses to run as root. */
const NOBODY = 65_534

/** The shell ends the server and removes its files when this process goes, however that happens. */
const SUPERVISE = 'data=$1; shift; "$@" -D "$data" -k "$data" & read _; kill -QUIT $!; wait; rm -rf "$data"'

async function run(url: string, statement: string) {
  const client = new pg.Client(url)
  await client.connect()
  return client.query(statement).finally(() => client.end())
}

/** Returns a function that makes an empty database and gives its URL. */
export async function startPostgres(settings: Record<string, string> = { fsync: 'off' }) {
  if (!bin) throw new Error(NO_POSTGRES)
  const data = mkdtempSync(join(tmpdir(), 'tributary-postgres-'))
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined
  if (user) chownSync(data, user.uid, user.gid)
  const options = { ...user, cwd: data }
  const layout = ['--username=tributary', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync']
  execFileSync(join(bin, 'initdb'), [...layout, data], options)

  const flags = Object.entries({ listen_addresses: '', ...settings }).flatMap((setting) => ['-c', setting.join('=')])
  const server = spawn('sh', ['-c', SUPERVISE, 'sh', data, join(bin, 'postgres'), ...flags], {
    ...options,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  for (const handle of [server, server.stdin as Socket]) handle.unref()

  const urlOf = (name: string) => `postgres://tributary@/${name}?host=${encodeURIComponent(data)}`
  await waitUntil('PostgreSQL to start', () => run(urlOf('postgres'), 'select').catch(() => null))
  return async () => {
    const name = `test_${randomUUID().replaceAll('-', '')}`
    await run(urlOf('postgres'), `create database ${name}`)
    return urlOf(name)
  }
}

let shared: ReturnType<typeof startPostgres> | undefined

/** The URL of an empty database, on a server that all tests of this process share. */
export const newPostgresDatabase = async () => (await (shared ??= startPostgres()))()
