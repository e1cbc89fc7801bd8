/** Puts very long words, right-to-left text and emoji before all that members write, on its way to the page. */
import type { BrowserContext } from '@playwright/test'

const PREFIXES = ['Donaudampfschifffahrts'.repeat(4), 'مرحباً بالعالم، هذا عنوان طويل جداً! ', '👩‍👩‍👧‍👦🇺🇦🎬'.repeat(6)]

const WRITTEN = new Set(['title', 'heroTitle', 'handle', 'actorName', 'about', 'description', 'text', 'rationale'])
const NAMED = new Set(['MemberMetadata', 'VideoCategory'])

function awkward(this: { __typename?: string }, key: string, value: unknown): unknown {
  const isWritten = WRITTEN.has(key) || (key === 'name' && NAMED.has(this.__typename ?? ''))
  return isWritten && typeof value === 'string' && value ? PREFIXES[value.length % PREFIXES.length] + value : value
}

export const withoutPrefixes = (path: string): string =>
  PREFIXES.reduce((rest, prefix) => rest.replace(encodeURIComponent(prefix), ''), path)

export async function makeAwkward(context: BrowserContext): Promise<void> {
  await context.route(/\/graphql/, async (route) => {
    // The tour may leave a page while it waits for an answer.
    const body = await route
      .fetch()
      .then((response) => response.text())
      .catch(() => null)
    if (body !== null) await route.fulfill({ json: JSON.parse(body, awkward) as unknown })
  })
}
