import { once } from 'node:events'
import { compactToU8a } from '@polkadot/util'
import { afterEach, describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { byteLength, concatBytes, fromHex, textToHex, toHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { startChain } from '#server/testing/services.ts'
import { BLOCK_LIMITS } from '../fees.ts'
import { connectClient } from '../testing/client.ts'
import { RPC_LIMITS } from './session.ts'

const chain = await startChain()
const { api } = chain
const { rpc, sign, watch, subscribe, nextNonce } = await connectClient(chain.url)
const alice = keyFromUri('//Alice')
const REMARK = call('system.remark', { remark: '0x01' })
const EVENTS = api.query.system.events.key()

const post = (body: string, type = 'application/json') =>
  fetch(chain.url.replace('ws', 'http'), { method: 'POST', headers: { 'content-type': type }, body })

describe('the archive', () => {
  const accountKeys = async (at) =>
    (await (await api.at(at)).query.system.account.keys()).map(({ args }) => `${args[0]}`)

  test('storage, keys, events and bodies are as they were at each block', async () => {
    const key = keyFromUri('//archived')
    const before = await rpc('chain_getBlockHash')
    const opened = (await chain.send(call('balances.transfer', { dest: key.address, value: JOY }), alice)).block
    const idle = await rpc('dev_newBlock')
    const closed = (await chain.send(call('balances.transferAll', { dest: alice.address, keepAlive: false }), key))
      .block
    await rpc('dev_newBlock')

    const hashes = [before, opened.hash, idle, closed.hash]
    const freeAt = async (at) => (await (await api.at(at)).query.system.account(key.address)).data.free.toBigInt()
    expect(await Promise.all(hashes.map(freeAt))).toEqual([0n, JOY, JOY, 0n])
    const listed = await Promise.all(hashes.map(accountKeys))
    expect(listed.map((addresses) => addresses.includes(key.address))).toEqual([false, true, true, false])
    expect((await chain.eventsAt(closed.hash)).map(({ name }) => name)).toContain('system.KilledAccount')

    const { block } = await api.rpc.chain.getBlock(opened.hash)
    expect(block.extrinsics.map(({ method }) => method.method)).toEqual(['set', 'transfer'])
    expect([block.header.hash.toHex(), block.header.parentHash.toHex()]).toEqual([opened.hash, before])
  })

  test('pages of keys join up, at the head and in the past', async () => {
    const prefix = api.query.system.account.keyPrefix()
    for (const at of [null, await rpc('chain_getBlockHash', 0)]) {
      const paged = []
      for (let page; (page = await rpc('state_getKeysPaged', prefix, 4, paged.at(-1), at)).length;) paged.push(...page)
      expect(paged.length).toBeGreaterThan(12)
      expect(paged).toEqual(await rpc('state_getKeys', prefix, at))
      expect(paged).toEqual([...new Set(paged)].sort())
    }
  })

  test('an unknown block is null, and its state an error', async () => {
    const unknown = `0x${'ab'.repeat(32)}`
    expect([await rpc('chain_getBlock', unknown), await rpc('chain_getBlockHash', 1e9)]).toEqual([null, null])
    await expect(rpc('state_getStorage', EVENTS, unknown)).rejects.toMatchObject({ code: 4003 })
  })

  test('subscriptions give the present, then each change, until they are ended', async () => {
    const bob = keyFromUri('//Bob')
    const [heads, values] = [[], []]
    const key = api.query.system.account.key(bob.address)
    const headsId = await subscribe('chain_subscribeFinalizedHeads', [], ({ number }) => heads.push(Number(number)))
    const storageId = await subscribe('state_subscribeStorage', [[key]], ({ changes }) => values.push(changes[0][1]))
    await rpc('dev_newBlock')
    await watch(sign(REMARK, bob, 0))
    expect(await rpc('chain_unsubscribeFinalizedHeads', headsId)).toBe(true)
    expect(await rpc('state_unsubscribeStorage', storageId)).toBe(true)
    await watch(sign(REMARK, bob, 1))

    expect(heads).toEqual([heads[0], heads[0] + 1, heads[0] + 2])
    expect(values.map((value) => fromHex(value)[0])).toEqual([0, 1])
  })

  test('HTTP answers requests and batches, but cannot subscribe', async () => {
    const batch = ['system_name', 'chain_subscribeNewHeads'].map((method, id) => ({ jsonrpc: '2.0', id, method }))
    expect(await (await post(JSON.stringify(batch))).json()).toMatchObject([
      { id: 0, result: 'Tributary' },
      { id: 1, error: { code: -32601 } },
    ])
    expect((await post('{}', 'text/plain')).status).toBe(415)
  })

  test('the methods that rewrite the state exist only when asked for', async () => {
    const plain = await startChain({ devRpc: false })
    expect((await plain.rpc('rpc_methods')).methods.filter((name) => name.startsWith('dev_'))).toEqual([])
    await expect(plain.rpc('dev_newBlock')).rejects.toMatchObject({ code: -32601 })
  })
})

describe('junk is refused, and the node goes on', () => {
  afterEach(async () => {
    expect((await watch(sign(REMARK, alice, await nextNonce(alice)))).at(-1)).toHaveProperty('finalized')
  })

  async function answerTo(text: string) {
    const socket = new WebSocket(chain.url)
    await once(socket, 'open')
    socket.send(text)
    const [answer] = await Promise.race([once(socket, 'message'), once(socket, 'close')])
    socket.terminate()
    return JSON.parse(String(answer))
  }

  const deep = '['.repeat(100_000) + ']'.repeat(100_000)
  test.each([
    ['broken JSON', '{"id":1,', -32700],
    ['null', 'null', -32600],
    ['an empty batch', '[]', -32600],
    ['a deeply nested id', `{"id":${deep},"method":"system_name"}`, -32600],
    ['deeply nested parameters', `{"id":1,"method":"state_getStorage","params":${deep}}`, -32602],
    ['a name from the prototype', '{"id":1,"method":"constructor"}', -32601],
    ['odd hex', '{"id":1,"method":"author_submitExtrinsic","params":["0x123"]}', -32602],
    ['a negative height', '{"id":1,"method":"chain_getBlockHash","params":[-1]}', -32602],
    ['a long key', `{"id":1,"method":"state_getStorage","params":["0x${'00'.repeat(3000)}"]}`, -32602],
    ['a large page', '{"id":1,"method":"state_getKeysPaged","params":["0x",1001]}', -32602],
    ['a large batch', JSON.stringify(Array(RPC_LIMITS.batch + 1).fill({ id: 1, method: 'system_name' })), -32010],
  ])('%s', async (_, text, code) => {
    expect(await answerTo(text)).toMatchObject({ error: { code } })
    expect(await (await post(text)).json()).toMatchObject({ error: { code } })
  })

  test('a message over the limit closes its connection', async () => {
    const MESSAGE_TOO_BIG = 1009
    expect(await answerTo(' '.repeat(RPC_LIMITS.messageBytes + 1))).toBe(MESSAGE_TOO_BIG)
  })

  const submit = (bytes) => rpc('author_submitExtrinsic', bytes)
  const withLength = (body: Uint8Array) => toHex(concatBytes(compactToU8a(body.length), body))
  const unsigned = (callHex: string) => withLength(fromHex(`04${callHex}`))

  test('a transaction cut short anywhere, or with bytes to spare', async () => {
    const whole = sign(call('utility.batch', { calls: [REMARK, REMARK] }), alice, 0)
    const body = fromHex(whole).subarray(2)
    const cuts = Array.from({ length: body.length }, (_, length) => [
      whole.slice(0, 2 + 2 * length),
      withLength(body.subarray(0, length)),
    ])
    for (const bytes of [...cuts.flat(), `${whole}00`, withLength(concatBytes(body, Uint8Array.of(0)))])
      await expect(submit(bytes)).rejects.toMatchObject({ code: 1001 })
  })

  test('a second spelling of a signed transaction', async () => {
    const bytes = sign(call('balances.transferAll', { dest: alice.address, keepAlive: true }), alice, 0)
    await expect(submit(bytes.replace(/01$/, '02'))).rejects.toThrow('Expected 0 or 1')
  })

  test.each([
    ['an unknown call', 'ff00', /not a call of this chain/],
    ['batches nested 10,000 deep', `${'010004'.repeat(10_000)}000000`, /nest more than 256/],
    ['nested batches that each claim 30 million calls', '0100020e2707'.repeat(250), /cut short/],
    ['a batch of a million calls', `010002093d00${'000000'.repeat(1_000_000)}`, /more than 16384 calls/],
  ])('%s', async (_, callHex, message) => {
    await expect(submit(unsigned(callHex))).rejects.toMatchObject({
      code: 1001,
      message: expect.stringMatching(message),
    })
  })

  test('a transaction too long or too heavy for a block', async () => {
    const long = call('system.remark', { remark: `0x${'00'.repeat(BLOCK_LIMITS.bytes)}` })
    const heavy = call('utility.batch', { calls: Array(4000).fill(REMARK) })
    for (const each of [long, heavy])
      await expect(submit(sign(each, alice, await nextNonce(alice)))).rejects.toMatchObject({
        code: 1010,
        data: expect.stringContaining('exhaust the block limits'),
      })
  })

  test('a request for more than an answer can hold', async () => {
    const msg = textToHex('x'.repeat(500_000))
    await watch(sign(call('members.memberRemark', { memberId: 0n, msg, payment: null }), alice, await nextNonce(alice)))
    expect(byteLength(await rpc('state_getStorage', EVENTS))).toBeGreaterThan(500_000)
    await expect(rpc('state_queryStorageAt', Array(10_000).fill(EVENTS))).rejects.toMatchObject({ code: -32008 })
    const answers = await answerTo(
      JSON.stringify(Array(1000).fill({ id: 1, method: 'state_getStorage', params: [EVENTS] })),
    )
    expect([answers[0].error, answers.at(-1).error.code]).toEqual([undefined, -32008])
  })

  test('a flood of subscriptions, or of watched keys', async () => {
    const flooder = await connectClient(chain.url)
    const manyKeys = () => flooder.rpc('state_subscribeStorage', Array(RPC_LIMITS.watchedKeys / 2).fill('0x01'))
    const ids = [await manyKeys(), await manyKeys()]
    await expect(manyKeys()).rejects.toMatchObject({ code: -32006 })
    for (const id of ids) await flooder.rpc('state_unsubscribeStorage', id)
    await manyKeys()

    const sent = Array.from({ length: 2 * RPC_LIMITS.subscriptions }, () => flooder.rpc('chain_subscribeNewHeads'))
    const refused = (await Promise.allSettled(sent)).flatMap(({ reason }) => reason?.code ?? [])
    expect(refused).toEqual(Array(RPC_LIMITS.subscriptions + 1).fill(-32006))
    flooder.close()
  })
})
