/** The screens on a directory in memory, which the real rules keep. Only the chain and the transport are mocked. */
import { File } from 'node:buffer'
import { screen, waitFor } from '@testing-library/react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { config } from '#client/config.ts'
import { answer, api, contentApi, governanceApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { decodeBatch } from '#protocol/directory/messages.ts'
import { isPlaylistClass } from '#protocol/directory/playlist.ts'
import { create, moderate, permit, text, withBooks } from '#protocol/directory/testing/directory.ts'
import { JOY } from '#protocol/joy.ts'
import { decodeRemark } from '#protocol/remarks/envelope.ts'
import GroupButton from './designing/group-button.tsx'
import EntityTools from './editing/entity-tools.tsx'
import ImportEntitiesPage from './pages/import-entities.tsx'
import NewEntityPage from './pages/new-entity.tsx'
import { NoPlaylistsYet } from './playlists/with-choices.tsx'

const chain = vi.hoisted(() => ({
  ...{ fee: vi.fn(), read: vi.fn(), constant: vi.fn() },
  ...{ sign: vi.fn(), submit: vi.fn(), outcome: vi.fn() },
}))
vi.mock('#client/workers.ts', () => ({ chain: { open: async () => chain }, wallet: {}, warmUp() {} }))

let directory: Awaited<ReturnType<typeof withBooks>>, outcome

const typed = (__typename: string) => (row: object) => ({ __typename, ...row })
const from = (read: (variables) => object) => async (request) => answer(await read(request.variables))()
const button = (name: string) => screen.findByRole('button', { name })
const titles = () => directory.all('entity').map(({ values }) => values[0][0])

function show(element, role?: 'curator' | 'lead') {
  const group = { __typename: 'WorkingGroup', id: 'contentWorkingGroup' }
  const worker = { id: 'worker', runtimeId: 1, isLead: role === 'lead', roleAccount: MEMBER.address, group }
  api.use(governanceApi.query('Roles', answer({ workers: role ? [typed('Worker')(worker)] : [] })))
  return renderPage(element, { url: '/1', path: '/:id/*', member: MEMBER }).user
}

async function include({ name, args }) {
  const actor = name.endsWith('leadRemark') ? 'lead' : `member:${MEMBER.id}`
  const createdIds = await directory.must(actor, ...decodeBatch(decodeRemark(args.msg).directory))
  outcome = { refusal: null, createdIds }
  return { block: { number: 1 }, events: [{ name: 'members.MemberRemarked', index: 0 }] }
}

beforeEach(async () => {
  vi.resetAllMocks()
  localStorage.clear()
  config.gatewayFeatures = true
  directory = await withBooks()
  const data = { free: 100n * JOY, reserved: 0n, miscFrozen: 0n, feeFrozen: 0n }
  chain.read.mockResolvedValue({ data, roleAccountId: MEMBER.address })
  chain.fee.mockResolvedValue(JOY / 50n)
  chain.constant.mockResolvedValue(JOY / 100n)
  chain.sign.mockImplementation(async (call) => call)
  chain.outcome.mockImplementation(include)

  const answers = {
    IndexedHeight: () => ({ squidStatus: { height: 1 } }),
    RemarkOutcome: () => ({ outcome }),
    OwnedChannels: () => ({ channels: [] }),
    MemberTargets: () => ({ members: [{ id: '1', handle: 'bob' }] }),
    Holders: () => ({ groups: directory.all('group').map(typed('DirectoryGroup')), curators: [] }),
    ClassDetails: () => ({ found: typed('DirectoryClass')(directory.all('class')[0]) }),
    EntityTargets: () => ({ entities: directory.all('entity').map(({ id, values }) => ({ id, title: values[0][0] })) }),
    DirectoryRecords: async ({ kind, ids }) => ({
      directoryRecords: (await directory.ledger.read(kind, ids)).map((record) => JSON.stringify(record)),
    }),
  }
  api.use(...Object.entries(answers).map(([name, read]) => contentApi.query(name, from(read))))
})

describe('a form made from a schema', () => {
  test('has its errors beside their fields, keeps what is locked, and saves a 64-bit number exactly', async () => {
    await directory.must('lead', permit({ lockedFromController: [text(1, 'Unread')] }))
    const user = show(<NewEntityPage />)
    const year = await screen.findByLabelText('Year (optional)')
    expect(screen.getByLabelText('Note (optional)')).toBeDisabled()
    await user.click(year)
    await user.paste('9223372036854775808')
    await user.click(await button('Create'))
    await waitFor(() => expect(screen.getByLabelText('Title')).toHaveFocus())
    expect(screen.getByLabelText('Title')).toHaveAccessibleDescription('“Title” needs a value.')
    expect(year).toHaveAccessibleDescription(/to 9223372036854775807/)
    expect(chain.sign).not.toHaveBeenCalled()

    await user.paste('Walden')
    await user.type(year, '{Backspace}7')
    await user.click(await button('Create'))
    await waitFor(() => expect(titles()).toEqual(['Walden']))
    expect(directory.all('entity')[0].values).toEqual({ 0: ['Walden'], 1: ['Unread'], 4: ['9223372036854775807'] })
  })

  test('shows beside the picker what only the dry run can find, and nothing is paid', async () => {
    await directory.must('lead', create([text(0, 'Banned')]), moderate(1, { isReferenceable: false }))
    const user = show(<NewEntityPage />)
    await user.type(await screen.findByLabelText('Title'), 'A')
    const cites = screen.getByRole('combobox', { name: 'Cites (optional)' })
    await user.click(cites)
    await screen.findByRole('option', { name: 'Banned' })
    await user.keyboard('{Enter}')
    await user.click(await button('Create'))
    await waitFor(() => expect(cites).toHaveAccessibleDescription('A curator has closed entity 1 to new links.'))
    expect(chain.sign).not.toHaveBeenCalled()
  })
})

test.each([
  ['its controller', undefined, { controller: `member:${MEMBER.id}` }, ['Unpublish', 'Remove']],
  ['a curator', 'curator', { isFrozen: true }, ['Unpublish', 'Unfreeze', 'Unlist', 'Close to links']],
  [
    'the lead',
    'lead',
    { isHidden: true },
    ['Unpublish', 'Freeze', 'List again', 'Close to links', 'Hand over', 'Remove'],
  ],
])('%s is offered what the rules allow', async (_, role, state, offered) => {
  await directory.must('member:1', create([text(0, 'Walden')]))
  const entity = { ...(await directory.entity(1)), ...state, title: 'Walden', class: directory.all('class')[0] }
  const user = show(<EntityTools entity={entity} />, role)
  await screen.findByRole('link', { name: 'Edit' })
  await user.click(await button('More for this entity'))
  expect(screen.getAllByRole('menuitem').map(({ textContent }) => textContent)).toEqual(offered)
})

test('an import that breaks off goes on where it stopped, and adds nothing twice', async () => {
  const names = Array.from({ length: 201 }, (_, at) => `Book ${at}`)
  chain.submit.mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error('The line is down'))
  const user = show(<ImportEntitiesPage />)
  const file = new File(
    [['Title,Cites', ...names.map((name, at) => `${name},${names[at - 1] ?? ''}`)].join('\n')],
    'a.csv',
  )
  await user.upload(await screen.findByLabelText('Choose a CSV or JSON file'), file)
  await user.click(await button('Import'))
  expect(await screen.findByRole('alert')).toHaveTextContent('What was saved stays')
  expect(titles()).toHaveLength(200)

  await user.click(await button('Import'))
  await waitFor(() => expect(titles()).toEqual(names))
  expect((await directory.entity(201)).values[2]).toEqual(['200'])
})

test('the lead gives a network playlists with one click', async () => {
  await show(<NoPlaylistsYet />, 'lead').click(await button('Add playlists to this network'))
  await waitFor(() => expect(directory.all('class').map(isPlaylistClass)).toEqual([false, true]))
})

test('Escape closes a picker’s list first, and only then its dialog', async () => {
  const user = show(<GroupButton />, 'lead')
  await user.click(await button('New group'))
  await user.selectOptions(screen.getByLabelText('Who is in it'), 'MEMBER')
  await user.click(screen.getByRole('combobox', { name: 'Member' }))
  await screen.findByRole('option', { name: 'bob' })
  await user.keyboard('{Escape}')
  expect(screen.getByRole('combobox', { name: 'Member' })).toHaveAttribute('aria-expanded', 'false')
  await user.keyboard('{Escape}')
  expect(screen.queryByRole('dialog')).toBeNull()
})
