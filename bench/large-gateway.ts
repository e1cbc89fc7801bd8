/** API processes on PostgreSQL, which has its default settings but for fsync. Each serves a site of `large-site.ts`. */
import { hashOf } from '#server/gateway/auth/secrets.ts'
import { prepareIndex } from '#server/gateway/db/index-tables.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import type { Database } from '#server/gateway/db/tables.ts'
import { connectChain } from '#server/service/chain.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { startPostgres } from '#server/testing/postgres.ts'
import { fillSite, sizeOf, type Size } from './large-site.ts'
import type { Page } from './main-pages.ts'

export interface Site {
  size: Size
  db: Database
  url: string
  pid: number
}

const SESSION = 'the-session-of-member-1'

async function signIn(db: Database): Promise<void> {
  const [visitorIdHash, now] = ['visitor', new Date()]
  const session = { idHash: hashOf(SESSION), userAgent: '', startedAt: now, lastUsedAt: now, accountId: '1' }
  const account = { id: '1', email: 'member@example.org', membershipId: '1', joystreamAccount: 'key1', visitorIdHash }
  await db.insertInto('visitor').values({ idHash: visitorIdHash }).execute()
  await db.insertInto('account').values(account).execute()
  await db
    .insertInto('session')
    .values({ ...session, visitorIdHash })
    .execute()
}

/** Returns a function that starts a site with so many videos. */
export async function prepareSites(lifetime: Lifetime): Promise<(videos: number) => Promise<Site>> {
  async function start(args: string[], env?: Record<string, string>): Promise<Pick<Site, 'url' | 'pid'>> {
    const { url, pid, stop } = await launchUntilReady([...args, '--port', '0', '--data', scratchFolder()], env)
    lifetime.own({ close: stop })
    return { url, pid: pid! }
  }
  const [chain, newDatabase] = [await start(['chain', '--instant']), await startPostgres()]
  const genesisHash = lifetime.own(await connectChain(chain.url)).api.genesisHash.toHex()

  return async (videos) => {
    const [size, DATABASE_URL] = [sizeOf(videos), await newDatabase()]
    const db = lifetime.own(await openDatabase(DATABASE_URL))
    await prepareIndex(db, genesisHash)
    await fillSite(db, size)
    await signIn(db)
    return { size, db, ...(await start(['gateway', '--role', 'api', '--chain', chain.url], { DATABASE_URL })) }
  }
}

/** The first error's message, if the answer has one. */
export async function errorFor({ url }: Site, request: object, isMember = false): Promise<string | undefined> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(isMember && { authorization: `Bearer ${SESSION}` }) },
    body: JSON.stringify(request),
  })
  const answer = (await response.json()) as { errors?: { message: string }[]; message?: string }
  return (answer.errors?.[0] ?? answer).message
}

/** Rounds spread their subjects evenly, in no order. Every other one is a member's, who owns the busiest channel. */
export async function visit(site: Site, { query, variables }: Page, round: number): Promise<void> {
  const error = await errorFor(
    site,
    { query, variables: variables(site.size, (round * 0.618_034) % 1) },
    round % 2 === 0,
  )
  if (error) throw new Error(error)
}
