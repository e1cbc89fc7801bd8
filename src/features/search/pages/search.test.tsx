import { screen } from '@testing-library/react'
import { HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { answer, api, contentApi, governanceApi } from '#mocks/testing/api.ts'
import { renderPage } from '#mocks/testing/render.tsx'
import SearchPage from './search.tsx'

const NOTHING = { videos: [], channels: [], memberships: [] }

const post = (text: string) => ({
  __typename: 'ForumPost',
  id: '4',
  text,
  createdAt: '2024-01-01T00:00:00Z',
  author: { __typename: 'Membership', id: '1', handle: 'ann' },
  thread: {
    __typename: 'ForumThread',
    id: '2',
    title: 'Coffee',
    category: { __typename: 'ForumCategory', id: '1', title: 'General' },
  },
})

test('on Orion and a query node, each word is looked for as typed', async () => {
  let videos
  api.use(
    contentApi.query('ContentContaining', ({ variables }) => ((videos = variables.videos), answer(NOTHING)())),
    governanceApi.query('PostsContaining', answer({ forumPosts: [] })),
  )
  renderPage(<SearchPage />, { url: '/search?q=blue+moon' })

  expect(await screen.findByRole('heading', { name: 'Nothing found' })).toBeVisible()
  expect(videos.AND.slice(1).map(({ OR }) => OR[0])).toEqual([
    { title_containsInsensitive: 'blue' },
    { title_containsInsensitive: 'moon' },
  ])
})

test('an excerpt starts near the match, marks it, and shows markup as text', async () => {
  const text = `${'Filler words. '.repeat(60)}The **Café** <img src=x> is open.`
  api.use(
    contentApi.query('ContentContaining', answer(NOTHING)),
    governanceApi.query('PostsContaining', answer({ forumPosts: [post(text)] })),
  )
  renderPage(<SearchPage />, { url: '/search?q=cafe' })

  const mark = await screen.findByText('Café', { selector: 'mark' })
  expect(mark.parentElement).toHaveTextContent(/^….{0,60}Café <img src=x> is open\.$/)
  expect(screen.getByRole('link', { name: 'Coffee' })).toHaveAttribute('href', '/forum/thread/2?post=4')
})

test('a failed search says so, and can be tried again', async () => {
  api.use(
    contentApi.query('ContentContaining', () => HttpResponse.error(), { once: true }),
    contentApi.query('ContentContaining', answer(NOTHING)),
    governanceApi.query('PostsContaining', answer({ forumPosts: [post('Back again')] })),
  )
  const { user } = renderPage(<SearchPage />, { url: '/search?q=again' })

  await user.click(await screen.findByRole('button', { name: 'Try again' }))
  expect(await screen.findByRole('link', { name: 'Coffee' })).toBeVisible()
})
