import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { waitUntil } from '#server/service/graphql.ts'
import { listen } from '#server/service/listen.ts'
import { scratchFolder } from '#server/testing/cli.ts'

const findNginx = (): string | undefined =>
  ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0)

/** One process, as a distributor is, with `sendfile` and a cache of open files. Null where nginx is not installed. */
export async function startNginx(root: string): Promise<{ url: string; stop: () => Promise<unknown> } | null> {
  const command = findNginx()
  if (!command) return null
  const [folder, probe] = [scratchFolder(), await listen('127.0.0.1', 0)]
  await probe.close()
  const scratchPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`)
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr;
    events {}
    http {
      access_log off; sendfile on; tcp_nopush on; keepalive_requests 10000000; open_file_cache max=1000;
      ${scratchPaths.join(' ')}
      server { listen ${new URL(probe.origin).host}; root "${root}"; }
    }`,
  )
  const child = spawn(command, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' })
  const exited = once(child, 'exit')
  process.once('exit', () => child.kill())
  await waitUntil(
    'nginx to start',
    () => fetch(`${probe.origin}/none`, { method: 'OPTIONS' }).catch(() => null),
    10_000,
  )
  return { url: probe.origin, stop: () => (child.kill(), exited) }
}
