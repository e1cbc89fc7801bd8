import { fireEvent, screen, within } from '@testing-library/react'
import { useState } from 'react'
import { describe, expect, test } from 'vitest'
import { answer, api, contentApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { MarkdownEditor } from './editor.tsx'
import { Markdown } from './markdown.tsx'

const show = (text: string) => renderPage(<Markdown>{text}</Markdown>)
const links = () => screen.queryAllByRole('link').map((link) => link.getAttribute('href'))

const SAMPLE = '- item\n\n> quote\n\n~~gone~~\n\n| a |\n|---|\n| b |\n\none\ntwo (https://example.test/a_b).'

describe('the renderer', () => {
  test('knows lists, quotations, tables and line breaks, and ends a link before its punctuation', () => {
    show(SAMPLE)
    const texts = ['li', 'blockquote', 'del', 'td'].map((tag) => document.querySelector(tag).textContent.trim())
    expect(texts).toEqual(['item', 'quote', 'gone', 'b'])
    expect(document.querySelectorAll('br')).toHaveLength(1)
    expect(links()).toEqual(['https://example.test/a_b'])
  })

  test('keeps HTML as text, and links only by safe schemes', () => {
    show(
      '<img src=x onerror=alert(1)> [a](javascript:alert(1)) [b](data:text/html,x) ![c](javascript:x) [d](//elsewhere.test)',
    )
    expect(screen.getByText(/<img src=x/)).toBeVisible()
    expect(document.querySelector('img, button')).toBeNull()
    expect(links()).toEqual(['//elsewhere.test'])
    expect(screen.getByRole('link')).toHaveAttribute('rel', 'nofollow noreferrer ugc')
  })

  test('links mentions in both spellings, but not in code or addresses', () => {
    show('@ann. [@Mr X](#mention?member-id=2) `@ben` cat@example.test')
    expect(links()).toEqual(['/member/ann', '/member/Mr%20X', 'mailto:cat@example.test'])
  })

  test('loads a picture from another site only on a click', async () => {
    const { user } = show('![A cat](https://example.test/cat.png)')
    expect(screen.queryByRole('img')).toBeNull()
    await user.click(screen.getByRole('button', { name: 'Load “A cat” from example.test' }))
    expect(screen.getByRole('img', { name: 'A cat' })).toHaveAttribute('src', 'https://example.test/cat.png')
  })

  test('takes a stored picture from the network’s nodes, never from the host that the text names', async () => {
    const file = {
      __typename: 'StorageDataObject',
      id: '5',
      isAccepted: true,
      resolvedUrls: ['https://node.test/api/v1/assets/5'],
      storageBag: { __typename: 'StorageBag', id: 'b' },
    }
    api.use(contentApi.query('PictureFiles', answer({ storageDataObjects: [file] })))
    show('![Ours](https://spy.test/api/v1/assets/5) ![Theirs](https://spy.test/api/v1/assets/6)')
    expect(await screen.findByRole('img')).toHaveAttribute('src', file.resolvedUrls[0])
    expect(screen.getByRole('button', { name: /Theirs/ })).toBeVisible()
  })

  test.each([
    '>'.repeat(5000),
    '- '.repeat(500) + 'a',
    '*a_ '.repeat(2000),
    `${'|a'.repeat(99)}\n${'|-'.repeat(99)}\n${'a\n'.repeat(500)}`,
  ])('shows tangle %# as typed, where formatting it would freeze the page', (text) => {
    show(text)
    expect(screen.getByText(/too intricate to format/).nextElementSibling.textContent).toBe(text)
  })
})

describe('the editor', () => {
  function Editor({ initial }) {
    const [text, setText] = useState(initial)
    return (
      <MarkdownEditor
        name="text"
        label="Post"
        value={text}
        onChange={setText}
        nearby={[{ id: '1', handle: 'benedict' }]}
      />
    )
  }
  const open = (initial = '') => ({
    ...renderPage(<Editor initial={initial} />, { member: MEMBER }),
    field: screen.getByLabelText<HTMLTextAreaElement>('Post'),
  })

  test('previews with the renderer that shows the post', async () => {
    const { user } = open(SAMPLE)
    await user.click(screen.getByRole('button', { name: 'Preview' }))
    const preview = screen.getByRole('region', { name: 'Preview' }).innerHTML
    show(SAMPLE)
    expect(document.body.lastElementChild.innerHTML).toBe(preview)
  })

  test('formats the selection from the toolbar and by shortcut', async () => {
    const { user, field } = open('one two')
    field.setSelectionRange(0, 3)
    fireEvent.keyDown(field, { key: 'b', ctrlKey: true })
    expect(field).toHaveValue('**one** two')
    field.setSelectionRange(8, 11)
    await user.click(screen.getByRole('button', { name: 'Italic' }))
    expect(field).toHaveValue('**one** _two_')
  })

  test('completes a handle after @, the people nearby first', async () => {
    api.use(
      contentApi.query(
        'MembersToMention',
        answer({ starting: [{ __typename: 'Membership', id: '2', handle: 'bea' }], containing: [] }),
      ),
    )
    const { user, field } = open()
    await user.type(field, 'Hi @be')
    await screen.findByRole('option', { name: 'bea' })
    expect(
      within(screen.getByRole('listbox'))
        .getAllByRole('option')
        .map((option) => option.textContent),
    ).toEqual(['benedict', 'bea'])
    await user.keyboard('{ArrowDown}{Enter}')
    expect(field).toHaveValue('Hi @bea ')
    expect(screen.queryByRole('listbox')).toBeNull()
  })
})
