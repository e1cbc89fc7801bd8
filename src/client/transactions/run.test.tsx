import { screen, waitFor, within } from '@testing-library/react'
import { HttpResponse } from 'msw'
import { beforeEach, expect, test, vi } from 'vitest'
import * as z from 'zod/mini'
import { api, contentApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { hexToText, textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { CallFailedError, NotIncludedError, REPLACED } from '#protocol/chain/errors.ts'
import { JOY } from '#protocol/joy.ts'
import { TextArea } from '#ui/field.tsx'
import { CancelledError } from '../errors.ts'
import { Form, textInput } from '../form.tsx'
import { PendingStatus } from './pending-status.tsx'
import { saveItem } from './pending-store.ts'
import { sendPending, usePending } from './pending.ts'
import { runTransaction } from './run.ts'

const chain = vi.hoisted(() => ({
  fee: vi.fn(),
  read: vi.fn(),
  constant: vi.fn(),
  sign: vi.fn(),
  submit: vi.fn(),
  outcome: vi.fn(),
}))
vi.mock('../workers.ts', () => ({ chain: { open: async () => chain }, wallet: {}, warmUp() {} }))

const MINIMUM = JOY / 100n
const FEE = JOY / 50n
const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow'

let [height, indexed] = [0, Infinity]
const included = async () => ({ block: { number: ++height }, events: [] })
const signedTexts = () => chain.sign.mock.calls.map(([{ args }]) => hexToText(args.remark))
const fund = (free: bigint, locks = {}) =>
  chain.read.mockResolvedValue({ data: { free, reserved: 0n, miscFrozen: 0n, feeFrozen: 0n, ...locks } })

beforeEach(() => {
  vi.resetAllMocks()
  indexed = Infinity
  fund(100n * JOY)
  chain.fee.mockResolvedValue(FEE)
  chain.constant.mockResolvedValue(MINIMUM)
  chain.sign.mockImplementation(async ({ args }) => ({ signed: args.remark }))
  chain.outcome.mockImplementation(included)
  api.use(
    contentApi.query('IndexedHeight', () =>
      HttpResponse.json({ data: { squidStatus: { height: Math.min(height, indexed) } } }),
    ),
  )
})

const noting =
  (text: string, price = {}) =>
  () => ({ call: call('system.remark', { remark: textToHex(text) }), ...price })
const note = { name: 'note', send: (text, report) => runTransaction(report, noting(text)) }

function NoteForm({ price = {}, onSubmit = ({ text }, report) => runTransaction(report, noting(text, price)) }) {
  return (
    <Form
      schema={z.object({ text: textInput(500) })}
      submitLabel="Post"
      cost={({ text }) => noting(text, price)}
      onSubmit={onSubmit}
    >
      {(bind) => <TextArea {...bind('text')} label="Note" />}
    </Form>
  )
}

function Notes() {
  return (
    <>
      <NoteForm onSubmit={({ text }) => sendPending(note, 'here', text)} />
      <ul>
        {usePending(note, 'here').map((item) => (
          <li key={item.key} aria-label={item.value}>
            <PendingStatus item={item} />
          </li>
        ))}
      </ul>
    </>
  )
}

function show(element) {
  const { user } = renderPage(element, { member: MEMBER })
  const type = async (text) => {
    await user.clear(screen.getByLabelText('Note'))
    await user.paste(text)
  }
  const press = async (name) => user.click(await screen.findByRole('button', { name }))
  return { type, press, post: (text) => type(text).then(() => press('Post')) }
}

const listed = () => screen.queryAllByRole('listitem').map((item) => item.getAttribute('aria-label'))

test('the fee and the deposit show before anything is signed', async () => {
  await show(<NoteForm price={{ deposit: JOY }} />).type('Hello')
  const total = await screen.findByText('Total 1.02 JOY')
  expect(total.parentElement).toHaveTextContent('Fee 0.02 JOY · Deposit 1 JOY, returned when you delete it')
  expect(chain.sign).not.toHaveBeenCalled()
})

const GIFT = { miscFrozen: 5n * JOY }

test.for([
  ['a deposit, from gifted money', { deposit: JOY }, GIFT, JOY + FEE + MINIMUM, 'To top up'],
  ['a storage fee, beside a stake', { storageFee: JOY }, { miscFrozen: JOY, feeFrozen: JOY }, 2n * JOY + FEE, 'staked'],
  ['a payment, beside gifted money', { payment: JOY }, GIFT, 6n * JOY + FEE, 'welcome gift'],
  ['a stake, from gifted money', { stake: 5n * JOY }, GIFT, 5n * JOY + FEE, 'To top up'],
])('%s is refused one unit short, and sent with it', async ([, price, locks, needed, advice]) => {
  fund(needed - 1n, locks)
  const { post, press } = show(<NoteForm price={price} />)
  await post('Hello')
  const refusal = await screen.findByRole('alert')
  for (const words of ['0.0000000001 JOY short', advice, MEMBER.address]) expect(refusal).toHaveTextContent(words)
  expect(chain.sign).not.toHaveBeenCalled()

  fund(needed, locks)
  await press('Post')
  await waitFor(() => expect(screen.getByLabelText('Note')).toHaveValue(''))
  expect(signedTexts()).toEqual(['Hello'])
})

test('a failure in the block is put into words, and the text stays', async () => {
  chain.outcome.mockRejectedValue(new CallFailedError('content.VideoDoesNotExist'))
  await show(<NoteForm />).post('Hello')
  expect(await screen.findByRole('alert')).toHaveTextContent('This video has been deleted.')
  expect(screen.getByLabelText('Note')).toHaveValue('Hello')
  expect(signedTexts()).toEqual(['Hello'])
})

test('a transaction that lost its nonce to another device is made anew', async () => {
  chain.outcome.mockRejectedValueOnce(new NotIncludedError(REPLACED))
  await show(<NoteForm />).post('Hello')
  await waitFor(() => expect(screen.getByLabelText('Note')).toHaveValue(''))
  expect(signedTexts()).toEqual(['Hello', 'Hello'])
})

test('a recovery phrase is held back until its writer insists', async () => {
  const { post, press } = show(<Notes />)
  await post(`My words are ${PHRASE}.`)
  expect(await screen.findByRole('alert')).toHaveTextContent('looks like a recovery phrase')
  expect(screen.getByLabelText('Note')).toHaveValue(`My words are ${PHRASE}.`)
  expect(chain.sign).not.toHaveBeenCalled()
  expect(JSON.stringify(localStorage)).not.toContain('sausage')

  await press('It is not one: send')
  await waitFor(() => expect(chain.submit).toHaveBeenCalledOnce())
  await waitFor(() => expect(listed()).toEqual([]))
})

test('of three pending items the one that fails stays, marked, and the others go when indexed', async () => {
  indexed = height
  chain.outcome.mockImplementation(({ signed }) =>
    hexToText(signed) === 'two' ? Promise.reject(new CallFailedError('forum.InsufficientBalanceForPost')) : included(),
  )
  const { post, press } = show(<Notes />)
  for (const text of ['one', 'two', 'three']) await post(text)
  expect(await within(screen.getByLabelText('two')).findByRole('alert')).toHaveTextContent(
    'Not sent. Your account does not have enough JOY',
  )
  expect(listed()).toEqual(['one', 'two', 'three'])

  indexed = Infinity
  await waitFor(() => expect(listed()).toEqual(['two']))
  chain.outcome.mockImplementation(included)
  await press('Try again')
  await waitFor(() => expect(listed()).toEqual([]))
  expect(signedTexts()).toEqual(['one', 'two', 'three', 'two'])
})

test('a cancelled signature keeps the item', async () => {
  chain.sign.mockRejectedValue(new CancelledError())
  const { post, press } = show(<Notes />)
  await post('one')
  expect(await screen.findByRole('alert')).toHaveTextContent('You cancelled it.')
  await press('Discard')
  expect(listed()).toEqual([])
})

test('after a reload a signed item is followed, an unsigned one is marked, and neither is sent by itself', async () => {
  const left = { kind: 'note', place: 'here', memberId: MEMBER.id, createdAt: '', step: 'Saving…', error: null }
  saveItem({ ...left, key: 'a', value: 'signed', ticket: { signed: '0x01' } })
  saveItem({ ...left, key: 'b', value: 'unsigned' })
  saveItem({ ...left, key: 'c', value: 'another member’s', memberId: '8' })
  show(<Notes />)
  await waitFor(() => expect(listed()).toEqual(['unsigned']))
  expect(screen.getByRole('alert')).toHaveTextContent('The page was closed before this was sent.')
  expect(chain.outcome.mock.calls.map(([ticket]) => ticket)).toEqual([{ signed: '0x01' }])
  expect(chain.sign).not.toHaveBeenCalled()
})

test('where the outcome is unknown, another try looks for it and signs nothing', async () => {
  chain.outcome.mockRejectedValueOnce(new Error('State already discarded'))
  const { post, press } = show(<Notes />)
  await post('one')
  expect(await screen.findByRole('alert')).toHaveTextContent(/^The network does not say whether this arrived/)
  await press('Try again')
  await waitFor(() => expect(listed()).toEqual([]))
  expect(signedTexts()).toEqual(['one'])
})

test.for([
  ['has arrived after all', included, ['one']],
  ['is gone for good', () => Promise.reject(new NotIncludedError(REPLACED)), ['one', 'one']],
])('another try of a dropped item first finds that it %s', async ([, outcome, signed]) => {
  chain.outcome
    .mockRejectedValueOnce(new NotIncludedError('Transaction is temporarily banned'))
    .mockImplementationOnce(outcome)
  const { post, press } = show(<Notes />)
  await post('one')
  await press('Try again')
  await waitFor(() => expect(listed()).toEqual([]))
  expect(signedTexts()).toEqual(signed)
})
