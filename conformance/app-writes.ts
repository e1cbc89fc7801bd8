/** What members write, on stand-ins for Orion and the query node. A step that cannot be taken throws. */
import { join } from 'node:path'
import { queryGraphql, waitUntil } from '#server/service/graphql.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import type { Walker } from './app-walk.ts'
import type { Upstream } from './upstream-server.ts'

export async function joinAndPublish({ page, open }: Walker): Promise<void> {
  await open('/signup')
  await page.getByLabel('E-mail').fill('newcomer@example.test')
  await page.getByLabel('Password', { exact: true }).fill('Correct-Horse-9!')
  await page.getByLabel('Handle').fill('newcomer')
  await page.getByRole('button', { name: 'Create account' }).click()
  await page.getByRole('button', { name: 'Account: newcomer' }).waitFor()

  await open('/studio')
  await page.getByLabel('Channel name').fill('Made through Orion')
  await page.getByRole('button', { name: 'Create channel' }).click()
  await page.getByRole('heading', { name: 'No videos yet' }).waitFor()

  await open('/studio/upload')
  await page.getByLabel('Choose a video file').setInputFiles(join(PACKAGE_ROOT, 'mocks/demo/media/tide.webm'))
  await page.getByLabel('Title', { exact: true }).fill('Published through Orion')
  await page.getByRole('button', { name: 'Publish' }).click()
  await page.getByRole('link', { name: 'Watch it' }).click()
  await page.getByRole('heading', { level: 1, name: 'Published through Orion' }).waitFor()
  await page.close()
}

/** A write is shown once its index has it: Orion for a comment, even while the query node lags, which a reply awaits. */
export async function commentAndReply(
  { page, open }: Walker,
  at: (route: string) => string[],
  { orion, queryNode, graphqlUrl }: { orion: Upstream; queryNode: Upstream; graphqlUrl: string },
): Promise<void> {
  await open(at('/video/:id')[0]!)
  queryNode.isLagging = true
  await page.getByLabel('Add a comment').fill('Written through Orion')
  await page.getByRole('button', { name: 'Comment', exact: true }).click()
  const comment = page.getByRole('listitem').filter({ hasText: 'Written through Orion' })
  await comment.getByRole('button', { name: 'More for' }).waitFor()
  if (!orion.subscriptions) throw new Error('The app did not subscribe to Orion’s height')

  await open(at('/forum/thread/:id')[0]!)
  const text = 'Read from the query node'
  await page.getByLabel('Your reply').fill(text)
  await page.getByRole('button', { name: 'Post reply' }).click()
  const query = `{ forumPosts(where: { text_eq: "${text}" }) { id } }`
  await waitUntil(
    'the reply',
    async () => (await queryGraphql<{ forumPosts: [] }>(graphqlUrl, query)).forumPosts.length,
  )
  await waitUntil('a subscription to the query node', () => Promise.resolve(queryNode.subscriptions))
  queryNode.isLagging = false
  const reply = page.getByRole('article', { name: /^Post \d+ by/ }).filter({ hasText: text })
  await reply.getByRole('button', { name: 'Post actions' }).waitFor()
}
