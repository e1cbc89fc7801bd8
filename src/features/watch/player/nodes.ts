/** Finding a node that has a file. */
import { preferNode } from '#client/assets.ts'

const ANSWER_MS = 6000

/** A lapsed domain answers every request with a web page, which is no more use than silence. */
async function ask(url: string, init: RequestInit): Promise<string> {
  const { ok, headers, body } = await fetch(url, { ...init, cache: 'no-store' })
  void body?.cancel()
  if (!ok || headers.get('content-type')?.startsWith('text/html')) throw new Error(`${url} does not have the file`)
  return url
}

async function inTime<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T | null> {
  const control = new AbortController()
  const limit = setTimeout(() => control.abort(), ANSWER_MS)
  const result = await work(control.signal).catch(() => null)
  clearTimeout(limit)
  control.abort()
  return result
}

/** Asks all at once and takes the first that answers well. HEAD, because a GET makes each of them fetch the file. */
export async function raceNodes(urls: string[]): Promise<string | null> {
  const winner = await inTime((signal) => Promise.any(urls.map((url) => ask(url, { method: 'HEAD', signal }))))
  if (winner) preferNode(winner)
  return winner
}

/** Whether the node sends the file's bytes. A distributor that cannot get them still answers HEAD. */
export const delivers = async (url: string): Promise<boolean> =>
  (await inTime((signal) => ask(url, { headers: { range: 'bytes=0-1' }, signal }))) !== null
