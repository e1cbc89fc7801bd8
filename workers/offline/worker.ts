/**
 * The service worker. It keeps one build's files, so that the app opens offline, and so that an open tab still finds its
 * code after a deployment has removed it. It touches no API and no media.
 */
import type { Build, ServiceWorkerScope } from './types.ts'

declare const self: ServiceWorkerScope
declare const BUILD: Build

const PREFIX = 'tributary.build.'
const PAGE = '/'
/** These keep their names when they change. */
const UNHASHED = ['/config.json', '/icon.svg']

const opened = caches.open(PREFIX + BUILD.id)

/** A file's name holds its hash, so a copy from any build will do. */
async function keptFirst(path: string): Promise<Response> {
  const response = (await caches.match(path, { ignoreVary: true })) ?? (await fetch(path))
  // A host may answer a missing file with the app's page.
  const isFile = response.ok && !response.headers.get('content-type')?.startsWith('text/html')
  const cache = await opened
  if (isFile && !(await cache.match(path, { ignoreVary: true })))
    await cache.put(path, response.clone()).catch(() => {})
  return response
}

async function networkFirst(request: Request, fallback: string): Promise<Response> {
  try {
    return await fetch(request)
  } catch (error) {
    const kept = await (await opened).match(fallback, { ignoreVary: true })
    if (kept) return kept
    throw error
  }
}

/** One at a time, to leave the connection to the page. */
async function keep(paths: string[]): Promise<void> {
  for (const path of paths) await keptFirst(path)
}

self.addEventListener('install', (event) =>
  event.waitUntil(Promise.all([opened.then((cache) => cache.addAll([PAGE, ...UNHASHED])), keep(BUILD.shell)])),
)

// A new worker becomes active only when the last tab of the one before it has closed.
self.addEventListener('activate', (event) => {
  const isOutdated = (name: string): boolean => name.startsWith(PREFIX) && name !== PREFIX + BUILD.id
  const tidied = caches.keys().then((names) => Promise.all(names.filter(isOutdated).map((name) => caches.delete(name))))
  event.waitUntil(tidied.then(() => self.clients.claim()))
})

self.addEventListener('message', (event) =>
  event.waitUntil(keptFirst(BUILD.list).then(async (list) => keep((await list.json()) as string[]))),
)

self.addEventListener('fetch', (event) => {
  const { request } = event
  const { origin, pathname } = new URL(request.url)
  if (request.method !== 'GET' || origin !== location.origin) return
  if (pathname.startsWith('/assets/')) event.respondWith(keptFirst(pathname))
  else if (UNHASHED.includes(pathname)) event.respondWith(networkFirst(request, pathname))
  else if (request.mode === 'navigate') event.respondWith(networkFirst(request, PAGE))
})
