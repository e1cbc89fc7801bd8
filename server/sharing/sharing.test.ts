import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { describe, expect, it, onTestFinished } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { createAppServer } from '#server/local/app-server.ts'
import { listen } from '#server/service/listen.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { encoded, playable, startCommunity } from '#server/testing/content.ts'
import { serve } from '#server/testing/services.ts'

const HOSTILE = `</title>"'><script>alert(1)</script> ]]> &amp; $& $\``
const SITE = 'https://site.example.test'

const world = await startCommunity()
const [owner, lead] = [await world.member(), await world.lead()]
const channel = await world.channel(owner, { title: HOSTILE, description: HOSTILE, isPublic: true })
const video = await world.video(
  channel,
  playable({ title: `${HOSTILE}\u0001\uffff`, description: `${HOSTILE}\nMore` }),
  2,
)
const unlisted = await world.video(channel, playable({ title: 'Unlisted', isPublic: false }), 2)
const hidden = await world.video(channel, playable({ title: 'Secret' }), 2)
const hiddenChannel = await world.channel(owner, { title: 'Secret', isPublic: true })
const inHiddenChannel = await world.video(hiddenChannel, playable({ title: 'Secret' }), 2)
await world.video(channel, { title: 'Not uploaded', isPublic: true })
for (const subject of [hidden, hiddenChannel]) await world.setHidden(subject, true)

const category = call('forum.createCategory', { parentCategoryId: null, title: textToHex('Talk'), description: '0x' })
const { categoryId } = eventNamed((await world.send(lead, category)).events, 'forum.CategoryCreated')

async function addThread(title: string) {
  const thread = {
    categoryId,
    metadata: encoded('ForumThreadMetadata', { title }),
    text: textToHex('Some **bold** words'),
  }
  const { events } = await world.send(owner, call('forum.createThread', { ...thread, forumUserId: BigInt(owner.id) }))
  return eventNamed(events, 'forum.ThreadCreated').threadId
}
const [threadId, removedId] = [await addThread(HOSTILE), await addThread('Secret')]
const moderation = { actor: { Lead: null }, categoryId, threadId: removedId, rationale: '0x' } as const
await world.send(lead, call('forum.moderatePost', { ...moderation, postId: 2n }))
await world.send(lead, call('forum.moderateThread', moderation))

const root = scratchFolder()
copyFileSync(join(PACKAGE_ROOT, 'index.html'), join(root, 'index.html'))
const appOn = async (api: string) =>
  serve(
    await createAppServer(
      { appName: 'Tributary', chainUrl: '', authApi: '', contentApi: api, governanceApi: api },
      SITE,
      { root },
    ),
  )
const app = await appOn(`${world.gateway.url}/graphql`)

const parse = (text: string, contentType = 'text/html'): Document => new JSDOM(text, { contentType }).window.document

/** Parsing throws on XML that is not well formed. */
async function open(path: string) {
  const response = await fetch(app + path)
  expect(response.status).toBe(200)
  return parse(await response.text(), response.headers.get('content-type')!.includes('xml') ? 'text/xml' : 'text/html')
}

const metas = (page: Document) =>
  Object.fromEntries(
    [...page.querySelectorAll('meta[content]')].map((meta) => [
      meta.getAttribute('property') ?? meta.getAttribute('name'),
      meta.getAttribute('content'),
    ]),
  )
const texts = (page: Document, selector: string) => [...page.querySelectorAll(selector)].map((node) => node.textContent)
const oembed = (url: string, more = '') => fetch(`${app}/oembed?url=${encodeURIComponent(url)}${more}`)

describe('a page', () => {
  it.each([
    [
      `/video/${video.id}?t=5`,
      { 'og:type': 'video.other', 'og:video': `${SITE}/embed/${video.id}`, 'og:description': `${HOSTILE} More` },
    ],
    [`/channel/${channel.id}`, { 'og:type': 'profile', description: HOSTILE }],
    [`/forum/thread/${threadId}`, { 'og:type': 'article', 'og:description': 'Some bold words' }],
  ])('%s has a preview in which users’ text stays text', async (path, tags) => {
    const page = await open(path)
    expect(metas(page)).toMatchObject({ ...tags, 'og:title': HOSTILE, 'og:url': SITE + path.split('?')[0] })
    expect(metas(page)).not.toHaveProperty('robots')
    expect(texts(page, 'title')).toEqual([`${HOSTILE} · Tributary`])
    expect(texts(page, 'script')).toEqual([''])
  })

  it('of an unlisted video has a preview, and asks not to be indexed', async () => {
    expect(metas(await open(`/video/${unlisted.id}`))).toMatchObject({ 'og:title': 'Unlisted', robots: 'noindex' })
  })

  it.each([
    `/video/${hidden.id}`,
    `/embed/${hidden.id}`,
    `/video/${inHiddenChannel.id}`,
    `/channel/${hiddenChannel.id}`,
    `/forum/thread/${removedId}`,
    '/video/999',
  ])('%s gives nothing away, even to its owner’s cookie', async (path) => {
    const html = await (await fetch(app + path, { headers: { cookie: owner.browser.cookie } })).text()
    expect(html).not.toMatch(/Secret|og:/)
    expect(metas(parse(html)).robots).toBe('noindex')
    expect((await oembed(SITE + path)).status).toBe(404)
  })

  it('is served without a preview while the gateway is down', async () => {
    const down = await listen('127.0.0.1', 0)
    onTestFinished(() => down.close())
    const response = await fetch(`${await appOn(`${down.origin}/graphql`)}/video/${video.id}`)
    expect(response.status).toBe(200)
    expect(texts(parse(await response.text()), 'title')).toEqual(['Tributary'])
  })

  it.each([
    [`/embed/${video.id}?t=5`, '*'],
    [`/video/${video.id}`, "'none'"],
    ['/', "'none'"],
    ['/settings?/embed/1', "'none'"],
    ['/embed/1/settings', "'none'"],
  ])('%s may be framed by %s', async (path, ancestors) => {
    const policy = (await fetch(app + path)).headers.get('content-security-policy')!
    expect(policy.split('; ').filter((rule) => rule.startsWith('frame-ancestors'))).toEqual([
      `frame-ancestors ${ancestors}`,
    ])
  })
})

describe('oEmbed', () => {
  it('is found from the page, and gives a player that fits', async () => {
    const link = (await open(`/video/${video.id}`))
      .querySelector('link[type="application/json+oembed"]')!
      .getAttribute('href')!
    expect(await (await fetch(link.replace(SITE, app))).json()).toMatchObject({
      version: '1.0',
      type: 'video',
      title: HOSTILE,
    })

    const { html, width, height } = await (await oembed(`${SITE}/video/${video.id}?t=90`, '&maxwidth=320')).json()
    expect([width, height]).toEqual([320, 180])
    const frames = [...parse(html).body.children].map((frame) =>
      ['src', 'title'].map((name) => frame.getAttribute(name)),
    )
    expect(frames).toEqual([[`${SITE}/embed/${video.id}?t=90`, HOSTILE]])
  })

  it('refuses another site’s link, another format and what is no link', async () => {
    const url = `${SITE}/video/${video.id}`
    const answers = await Promise.all([
      oembed(`https://other.example.test/video/${video.id}`),
      oembed(url, '&format=xml'),
      oembed('video'),
      oembed(url, '&maxwidth=-1'),
    ])
    expect(answers.map(({ status }) => status)).toEqual([404, 501, 400, 400])
  })
})

describe('a channel’s feed', () => {
  it('is found from the page, and has the listed videos as text', async () => {
    const link = (await open(`/channel/${channel.id}`))
      .querySelector('link[type="application/atom+xml"]')!
      .getAttribute('href')!
    const feed = await open(link.replace(SITE, ''))
    expect(texts(feed, 'feed > title, feed > subtitle, entry name')).toEqual([HOSTILE, HOSTILE, HOSTILE])
    expect(texts(feed, 'entry > id')).toEqual([`${SITE}/video/${video.id}`])
    const shown = texts(feed, 'entry > title, entry > content').map((html) => parse(html!).body)
    expect(shown.map((body) => body.textContent)).toEqual([HOSTILE, `${HOSTILE}More`])
    expect(shown.flatMap((body) => [...body.querySelectorAll('*')].map(({ localName }) => localName))).toEqual([
      'p',
      'br',
    ])
  })

  it.each([hiddenChannel.id, '999', 'x'])('does not exist for channel %s', async (id) => {
    expect((await fetch(`${app}/feeds/channel/${id}.xml`)).status).toBe(404)
  })
})

it('has a sitemap of what is listed, which robots.txt names', async () => {
  expect(await (await fetch(`${app}/robots.txt`)).text()).toContain(`Sitemap: ${SITE}/sitemap.xml`)
  const pathsIn = async (path: string) => texts(await open(path), 'loc').map((url) => url!.replace(SITE, ''))
  const paths = (await Promise.all((await pathsIn('/sitemap.xml')).map(pathsIn))).flat()
  expect(paths).toEqual([
    '/',
    '/forum',
    '/hiring',
    `/video/${video.id}`,
    `/channel/${channel.id}`,
    `/forum/thread/${threadId}`,
  ])
  expect((await fetch(`${app}/sitemap-videos-2.xml`)).status).toBe(404)
})
