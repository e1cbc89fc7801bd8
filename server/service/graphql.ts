import { setTimeout as sleep } from 'node:timers/promises'

const TIMEOUT_MS = 10_000

export async function queryGraphql<T>(url: string, query: string, variables: object = {}): Promise<T> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  const { data, errors } = (await response.json()) as { data?: T; errors?: { message: string }[] }
  if (errors?.length || !data)
    throw new Error(`${url} answered ${response.status}: ${errors?.[0]?.message ?? 'no data'}`)
  return data
}

/** Asks until the answer is truthy, and returns it. */
export async function waitUntil<T>(
  what: string,
  ask: () => Promise<T | null | undefined | false>,
  limitMs = 120_000,
): Promise<T> {
  for (const deadline = Date.now() + limitMs; Date.now() < deadline; await sleep(25)) {
    const answer = await ask()
    if (answer) return answer
  }
  throw new Error(`Waited ${limitMs / 1000} s in vain for ${what}`)
}

export async function waitForIndex(url: string, block: number, limitMs?: number): Promise<void> {
  const height = async (): Promise<number> =>
    (await queryGraphql<{ squidStatus: { height: number } }>(url, '{ squidStatus { height } }')).squidStatus.height
  await waitUntil(`the gateway to index block ${block}`, async () => (await height()) >= block, limitMs)
}
