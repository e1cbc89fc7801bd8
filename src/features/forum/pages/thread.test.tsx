/** The thread's page against a query node, which has none of our gateway's additions. */
import { cleanup, screen, waitFor, within } from '@testing-library/react'
import { HttpResponse } from 'msw'
import { beforeEach, expect, test, vi } from 'vitest'
import { CancelledError } from '#client/errors.ts'
import { answer, api, contentApi, governanceApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { JOY } from '#protocol/joy.ts'
import { ForumPostMetadata } from '#protocol/metadata/forum.ts'
import ThreadPage from './thread.tsx'

const chain = vi.hoisted(() => ({
  fee: vi.fn(),
  read: vi.fn(),
  constant: vi.fn(),
  sign: vi.fn(),
  submit: vi.fn(),
  outcome: vi.fn(),
}))
vi.mock('#client/workers.ts', () => ({ chain: { open: async () => chain }, wallet: {}, warmUp() {} }))

const row = (__typename: string, id: string, fields = {}) => ({ __typename, id, ...fields })
const author = row('Membership', MEMBER.id, { handle: MEMBER.handle })
const createdAt = '2030-01-01T00:00:00.000Z'

const post = (id: string, text: string, status = 'Active', isVisible = true) =>
  row('ForumPost', id, {
    text,
    createdAt,
    isVisible,
    author,
    edits: [],
    repliesTo: null,
    postmoderatedeventpost: null,
    status: { __typename: `PostStatus${status}` },
  })

const SOURCE = '* item  \n\n~~exact~~ <b>source</b>'
const POSTS = [post('1', SOURCE), post('2', 'For good', 'Locked'), post('3', 'Regretted', 'Removed', false)]

let threadId = 0

function open(member = MEMBER) {
  const thread = row('ForumThread', String(threadId), {
    ...{ title: 'Hello', createdAt, updatedAt: null, isSticky: false, isVisible: true, visiblePostsCount: 2, author },
    ...{ tags: [], threadmoderatedeventthread: null, status: { __typename: 'ThreadStatusActive' } },
    category: row('ForumCategory', '1', { title: 'General' }),
  })
  api.use(
    governanceApi.query(
      'ThreadPage',
      answer({ thread, posts: POSTS, all: { __typename: 'ForumPostConnection', totalCount: 3 } }),
    ),
  )
  return renderPage(<ThreadPage />, { url: `/${threadId}`, path: '/:id', member })
}

const replyBox = () => screen.findByLabelText('Your reply')
const signedTexts = () => chain.sign.mock.calls.map(([{ args }]) => ForumPostMetadata.decode(args.text).text)

beforeEach(() => {
  threadId++
  vi.resetAllMocks()
  chain.read.mockResolvedValue({ data: { free: 100n * JOY, reserved: 0n, miscFrozen: 0n, feeFrozen: 0n } })
  chain.fee.mockResolvedValue(1n)
  chain.constant.mockResolvedValue(1n)
  chain.sign.mockResolvedValue({})
  chain.outcome.mockResolvedValue({ block: { number: 1 }, events: [{ name: 'forum.PostAdded', data: { postId: 4n } }] })
  const category = row('ForumCategory', '1', {
    title: 'General',
    description: '',
    parent: null,
    moderators: [],
    status: { __typename: 'CategoryStatusActive' },
  })
  api.use(
    contentApi.query('IndexedHeight', answer({ squidStatus: { height: 1 } })),
    governanceApi.query('Categories', answer({ forumCategories: [category] })),
    governanceApi.query('Roles', answer({ workers: [] })),
    governanceApi.query('PostIds', answer({ posts: [] })),
    governanceApi.query('ThreadIds', answer({ threads: [] })),
  )
})

test('a visitor reads it, without the words of a deleted post or anything that needs our gateway', async () => {
  open(null)
  expect(await screen.findByText('For good')).toBeVisible()
  expect(screen.getByText('2 posts')).toBeVisible()
  expect(screen.getByText('Deleted by its author.')).toBeVisible()
  expect(screen.queryByText('Regretted')).toBeNull()
  expect(screen.queryByRole('link', { name: 'Atom feed' })).toBeNull()
})

test('a server that is down is not shown as a missing thread', async () => {
  api.use(governanceApi.query('ThreadPage', () => new HttpResponse(null, { status: 502 })))
  renderPage(<ThreadPage />, { url: '/404', path: '/:id' })
  expect(await screen.findByRole('alert')).toHaveTextContent('The server does not answer')
})

test('a cancelled signature returns the text to the editor, and the second try sends it as last typed', async () => {
  chain.sign.mockRejectedValueOnce(new CancelledError())
  const { user } = open()
  await user.type(await replyBox(), 'A long thought{Control>}{Enter}{/Control}')
  await screen.findByText(/^Not sent\./)
  await waitFor(async () => expect(await replyBox()).toHaveValue('A long thought'))

  await user.type(await replyBox(), '{Backspace>7/}story{Control>}{Enter}{/Control}')
  await waitFor(() => expect(signedTexts()).toEqual(['A long thought', 'A long story']))
  expect(await replyBox()).toHaveValue('')
})

test('a draft belongs to one member and one thread', async () => {
  await open().user.type(await replyBox(), 'Unfinished')
  for (const [member, step, text] of [
    [{ ...MEMBER, id: '8' }, 0, ''],
    [MEMBER, 100, ''],
    [MEMBER, -100, 'Unfinished'],
  ] as const) {
    cleanup()
    threadId += step
    open(member)
    expect(await replyBox()).toHaveValue(text)
  }
})

test('over-long text is refused before signing, with the limit named', async () => {
  const { user } = open()
  await user.click(await replyBox())
  await user.paste('x'.repeat(50_001))
  await user.click(screen.getByRole('button', { name: 'Post reply' }))
  expect(await screen.findByText(/Use at most 50,?000 characters/)).toBeVisible()
  expect(chain.sign).not.toHaveBeenCalled()
})

test('editing opens on the exact source, and is not offered for a post without a deposit', async () => {
  const { user } = open()
  const openMenu = async (name: string) =>
    user.click(
      await within(await screen.findByRole('article', { name })).findByRole('button', { name: 'Post actions' }),
    )
  await openMenu('Post 2 by ann')
  expect(screen.getAllByRole('menuitem').map((item) => item.textContent)).toEqual(['Copy link'])
  await user.keyboard('{Escape}')

  await openMenu('Post 1 by ann')
  await user.click(screen.getByRole('menuitem', { name: 'Edit' }))
  expect(await screen.findByLabelText('Edit your post')).toHaveValue(SOURCE)
})
