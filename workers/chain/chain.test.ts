import { randomUUID } from 'node:crypto'
import { describe, expect, test, vi } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { shortfall } from '#protocol/chain/cost.ts'
import { REPLACED } from '#protocol/chain/errors.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { createQueues } from '#server/service/queues.ts'
import { startRelay } from '#server/testing/relay.ts'
import { startChain } from '#server/testing/services.ts'
import { createChain } from './chain.ts'
import { createLink } from './connection.ts'

const node = await startChain()
const alice = keyFromUri('//Alice')
const remark = (text: string) => call('system.remark', { remark: textToHex(text) })
const transfer = (dest: string, value: bigint) => call('balances.transferKeepAlive', { dest, value })
const isSubmit = ({ method }) => method === 'author_submitExtrinsic'

/** A new account with 10 JOY, and the worker's API for it behind a relay. */
async function setUp({ onTestFinished }, patienceMs?: number) {
  const key = keyFromUri(`//${randomUUID()}`)
  await node.send(transfer(key.address, 10n * JOY), alice)
  const relay = await startRelay(node.url)
  const link = createLink(relay.url, createQueues(), patienceMs)
  onTestFinished(() => link.once(({ close }) => close()).finally(relay.close))
  const chain = createChain(link)
  const sign = vi.fn(
    async (payload) => node.api.registry.createType('ExtrinsicPayload', payload, { version: 4 }).sign(key).signature,
  )
  const connection = []
  const onConnection = (isConnected) => connection.push(isConnected)
  return {
    key,
    relay,
    chain,
    sign,
    connection,
    ticketFor: (what) => chain.sign(what, key.address, sign),
    submit: (ticket) => chain.submit(ticket, onConnection),
    outcome: (ticket) => chain.outcome(ticket, sign, onConnection),
    landed: async () => (await node.read('system.account', key.address)).nonce,
  }
}

describe.concurrent('a transaction', () => {
  test('lands once when the socket is cut just after submitting, and the next one follows', async (context) => {
    const { relay, sign, connection, ticketFor, submit, outcome, landed } = await setUp(context)
    const ticket = await ticketFor(remark('first'))
    relay.intercept = (request) => {
      if (!isSubmit(request)) return
      relay.intercept = () => {}
      relay.cut()
    }
    const submitted = submit(ticket)
    await expect.poll(landed, { timeout: 30_000 }).toBe(1)
    relay.isDown = false
    await submitted
    await outcome(ticket)
    expect(connection).toEqual(expect.arrayContaining([false, true]))

    const next = await ticketFor(remark('second'))
    await submit(next)
    await outcome(next)
    expect(await landed()).toBe(2)
    expect(sign).toHaveBeenCalledTimes(2)
  })

  test('is found over a new connection when the old one goes silent, while a plain read times out', async (context) => {
    const { relay, chain, key, ticketFor, submit, outcome, landed } = await setUp(context, 3000)
    const ticket = await ticketFor(remark('silent'))
    await submit(ticket)
    relay.freeze()
    const found = outcome(ticket)
    await expect(chain.read('system.account', key.address)).rejects.toMatchObject({ name: 'ChainUnreachableError' })
    expect((await found).events.at(-1).name).toBe('system.ExtrinsicSuccess')
    expect(await landed()).toBe(1)
  })

  test('is put back when the node has lost it', async (context) => {
    const { sign, ticketFor, outcome, landed } = await setUp(context)
    await outcome(await ticketFor(remark('never arrived')))
    expect(await landed()).toBe(1)
    expect(sign).toHaveBeenCalledOnce()
  })

  test('is given up at once when another has taken its nonce', async (context) => {
    const { key, ticketFor, submit, outcome, landed } = await setUp(context)
    const ticket = await ticketFor(remark('from this device'))
    await node.send(remark('from another device'), key)
    await submit(ticket)
    await expect(outcome(ticket)).rejects.toMatchObject({ name: 'NotIncludedError', message: REPLACED })
    expect(await landed()).toBe(1)
  })

  test('is given up without waiting for blocks when the node has dropped it for good', async (context) => {
    const { relay, ticketFor, outcome, landed } = await setUp(context)
    const ticket = await ticketFor(remark('dropped'))
    relay.intercept = (request) =>
      isSubmit(request) && { error: { code: 1012, message: 'Transaction is temporarily banned' } }
    await expect(outcome(ticket)).rejects.toMatchObject({ name: 'NotIncludedError' })
    expect(await landed()).toBe(0)
  })

  test('gets through when the one before it is lost', async (context) => {
    const { relay, ticketFor, submit, outcome, landed } = await setUp(context)
    relay.intercept = ({ method }) => method === 'system_accountNextIndex' && { result: 1 }
    const ticket = await ticketFor(remark('behind a gap'))
    relay.intercept = () => {}
    await submit(ticket)
    await outcome(ticket)
    expect(await landed()).toBe(2)
  })

  test('is signed for a runtime that came while the socket was down', async (context) => {
    const { relay, sign, ticketFor } = await setUp(context)
    await ticketFor(remark('before'))
    relay.cut()
    relay.rewrite = (message) => message.replace('"specVersion":2004', '"specVersion":2005')
    const after = ticketFor(remark('after'))
    relay.isDown = false
    await after
    expect(sign.mock.calls.map(([payload]) => Number(payload.specVersion))).toEqual([2004, 2005])
  })

  test('is priced without its text leaving the device', async (context) => {
    const { relay, chain, key } = await setUp(context)
    const draft = call('utility.batchAll', { calls: [remark('a private draft'), transfer(alice.address, JOY)] })
    expect(await chain.fee(draft, key.address)).toBe(await node.fee(draft, key.address))
    expect(JSON.stringify(relay.requests)).not.toContain(textToHex('a private draft').slice(2))
  })
})

test('a transaction in the block under way is not sent again, and keeps its nonce', async (context) => {
  const { relay, ticketFor, submit, outcome, landed } = await setUp(context)
  const asked = (name: string) => relay.requests.filter(({ method }) => method === name).length
  relay.intercept = (request) => isSubmit(request) && { result: '0x' }
  const first = await ticketFor(remark('under way'))
  await submit(first)
  const found = outcome(first)
  await expect.poll(() => asked('system_accountNextIndex'), { timeout: 30_000 }).toBeGreaterThan(2)
  expect(asked('author_submitExtrinsic')).toBe(1)

  const second = await ticketFor(remark('next'))
  expect(second.nonce).toBe(1)
  for (const { signed } of [first, second]) await node.rpc('author_submitExtrinsic', signed)
  await Promise.all([found, outcome(second)])
  expect(await landed()).toBe(2)
})

describe('the shortfall, for an account with gifted money', () => {
  const NOTHING = { fee: 0n, deposit: 0n, storageFee: 0n, payment: 0n, stake: 0n }
  const minimum = node.constant('balances.existentialDeposit')

  async function gifted(key, credit: bigint, locked: bigint) {
    const params = {
      rootAccount: key.address,
      controllerAccount: key.address,
      handle: textToHex(randomUUID()),
      metadata: '0x',
      creditControllerAccount: credit,
      applyControllerAccountInvitationLock: locked,
      creditRootAccount: 0n,
      applyRootAccountInvitationLock: null,
    }
    await node.send(call('members.giftMembership', { params }), alice)
    return (await node.read('system.account', key.address)).data
  }

  test.for([0n, 1n])('of a transfer agrees with the chain at %s short', async (short) => {
    const key = keyFromUri(`//${randomUUID()}`)
    const sending = transfer(alice.address, JOY)
    const fee = await node.fee(sending, key.address)
    const account = await gifted(key, 6n * JOY + fee - short, 5n * JOY)
    expect(shortfall(account, minimum, { ...NOTHING, fee, payment: JOY })).toBe(short)
    const result = await node.send(sending, key).then(
      () => 'sent',
      ({ message }) => message,
    )
    expect(result).toBe(short ? 'balances.LiquidityRestrictions' : 'sent')
  })

  test.for([0n, 1n])('of a deposit agrees with the chain at %s short', async (short) => {
    const key = keyFromUri(`//${randomUUID()}`)
    const category = { parentCategoryId: null, title: textToHex('General'), description: '0x' }
    await node.send(call('forum.createCategory', category), alice)
    const forumUserId = await node.read('members.nextMemberId')
    const posting = call('forum.createThread', {
      forumUserId,
      categoryId: 1n,
      metadata: '0x',
      text: textToHex('Hello'),
    })
    const deposit = node.constant('forum.threadDeposit') + node.constant('forum.postDeposit')
    const fee = await node.fee(posting, key.address)
    const credit = fee + deposit + minimum - short
    expect(shortfall(await gifted(key, credit, credit), minimum, { ...NOTHING, fee, deposit })).toBe(short)
    const result = await node.send(posting, key).then(
      () => 'sent',
      ({ message }) => message,
    )
    expect(result).toBe(short ? 'forum.InsufficientBalanceForThreadCreation' : 'sent')
  })
})
