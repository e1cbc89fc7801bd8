import { Keyring } from '@polkadot/keyring'
import { describe, expect, test } from 'vitest'
import { SS58_PREFIX } from '#protocol/address.ts'
import { textToHex, toHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { encodeExtrinsic } from '#protocol/chain/extrinsic.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { startChain } from '#server/testing/services.ts'
import { POOL_LIMITS } from './pool.ts'
import { connectClient } from './testing/client.ts'

const chain = await startChain()
const { rpc, sign, watch, nextNonce, height } = await connectClient(chain.url)
const alice = keyFromUri('//Alice')
const MINIMUM = chain.constant('balances.existentialDeposit')
const REMARK = call('system.remark', { remark: '0x01' })
const FINAL = ['ready', { inBlock: expect.any(String) }, { finalized: expect.any(String) }]

const pay = (dest: string, value: bigint) => call('balances.transfer', { dest, value })
const free = async (address: string) => (await chain.read('system.account', address)).data.free
const submit = (bytes) => rpc('author_submitExtrinsic', bytes)
const invalid = (data: RegExp) => ({ code: 1010, message: 'Invalid Transaction', data: expect.stringMatching(data) })

let made = 0
async function newKey(funds = 10n * JOY, type = 'sr25519') {
  const key = new Keyring({ type, ss58Format: SS58_PREFIX }).addFromUri(`//key${made++}`)
  if (funds) await chain.send(pay(key.address, funds), alice)
  return key
}

describe('signatures', () => {
  test.each(['sr25519', 'ed25519', 'ecdsa'])('%s is verified, over short and long calls', async (type) => {
    const [key, other] = [await newKey(JOY, type), await newKey(0n, type)]
    await chain.send(REMARK, key)
    await chain.send(call('system.remark', { remark: textToHex('long'.repeat(100)) }), key)
    expect(await nextNonce(key)).toBe(2)

    const forged = sign(REMARK, { ...other, address: key.address }, 2)
    const altered = sign(REMARK, key, 2).replace(/01$/, '02')
    for (const bytes of [forged, altered]) await expect(submit(bytes)).rejects.toMatchObject(invalid(/bad signature/))
  })

  test.each([{ genesisHash: `0x${'11'.repeat(32)}` }, { specVersion: 2003 }, { transactionVersion: 1 }])(
    'one made with %o is bad',
    async (changes) => {
      const bytes = sign(REMARK, alice, await nextNonce(alice), changes)
      await expect(submit(bytes)).rejects.toMatchObject(invalid(/bad signature/))
    },
  )

  test('nobody may send a call unsigned, or set the time', async () => {
    await expect(submit(toHex(encodeExtrinsic({ signed: null, call: REMARK })))).rejects.toMatchObject({ code: 1011 })
    const stamp = call('timestamp.set', { now: 1n })
    await expect(submit(sign(stamp, alice, await nextNonce(alice)))).rejects.toMatchObject(invalid(/mandatory/))
    await expect(chain.send(call('utility.batchAll', { calls: [stamp] }), alice)).rejects.toThrow('BadOrigin')
  })
})

describe('eras', () => {
  const bornAt = async (birth: number, period = 4) => ({
    era: { period, phase: birth % period },
    blockHash: (await rpc('chain_getBlockHash', birth)) ?? (await rpc('chain_getBlockHash')),
  })

  test('a mortal transaction is good until the last block of its era', async () => {
    const key = await newKey()
    const era = await bornAt(await height())
    await rpc('dev_newBlock', { count: 2 })
    expect(await watch(sign(REMARK, key, 0, era))).toEqual(FINAL)
    await expect(submit(sign(REMARK, key, 1, era))).rejects.toMatchObject(invalid(/ancient birth/))
    await rpc('dev_newBlock')
    await expect(submit(sign(REMARK, key, 1, era))).rejects.toMatchObject(invalid(/bad signature/))
  })

  test('it expires while it waits for an earlier nonce', async () => {
    const waiting = watch(sign(REMARK, await newKey(), 5, await bornAt(await height())))
    await rpc('dev_newBlock', { count: 3 })
    expect(await waiting).toEqual(['future', 'invalid'])
  })

  test('a birth block older than the hashes that the runtime keeps is ancient', async () => {
    const key = await newKey()
    const birth = await height()
    const era = await bornAt(birth, 4096)
    await rpc('dev_newBlock', { unsafeBlockHeight: birth + chain.constant('system.blockHashCount') })
    await expect(submit(sign(REMARK, key, 0, era))).rejects.toMatchObject(invalid(/ancient birth/))
  })
})

describe('nonces and the pool', () => {
  test('a transaction takes effect once', async () => {
    const bytes = sign(REMARK, await newKey(), 0)
    await watch(bytes)
    await expect(submit(bytes)).rejects.toMatchObject(invalid(/outdated/))
  })

  test('future nonces wait, and follow in order when the gap is filled', async () => {
    const key = await newKey()
    const signed = [0, 1, 2].map((nonce) => sign(REMARK, key, nonce))
    const later = [watch(signed[2]), watch(signed[1])]
    const before = await height()
    expect([await nextNonce(key), await rpc('author_pendingExtrinsics'), await height()]).toEqual([0, [], before])

    await watch(signed[0])
    expect(await Promise.all(later)).toEqual([
      ['future', ...FINAL],
      ['future', ...FINAL],
    ])
    expect((await rpc('chain_getBlock')).block.extrinsics.slice(1)).toEqual(signed)
  })

  test('a nonce that is taken goes only to a higher tip', async () => {
    const key = await newKey()
    const first = sign(REMARK, key, 1, { tip: 5n })
    const replaced = watch(first)
    await expect(submit(first)).rejects.toMatchObject({ code: 1013 })
    await expect(submit(sign(REMARK, key, 1, { tip: 5n }))).rejects.toMatchObject({ code: 1014 })
    const usurped = await submit(sign(REMARK, key, 1, { tip: 6n }))
    expect(await replaced).toEqual(['future', { usurped }])
    await watch(sign(REMARK, key, 0))
  })

  test('what its sender can no longer pay for is dropped, and later nonces wait again', async () => {
    const key = await newKey(JOY)
    const spend = pay(alice.address, JOY - MINIMUM - (await chain.fee(pay(alice.address, JOY), key.address)))
    const [unpaid, stranded] = [watch(sign(REMARK, key, 1)), []]
    void watch(sign(REMARK, key, 2), stranded)
    await watch(sign(spend, key, 0))
    expect(await unpaid).toEqual(['future', 'ready', 'invalid'])
    await expect.poll(() => stranded).toEqual(['future', 'ready', 'future'])
  })

  test('closing an account leaves its later transactions waiting, and makes no blocks for them', async () => {
    const key = await newKey()
    const stranded = []
    void watch(sign(REMARK, key, 1), stranded)
    const before = await height()
    await watch(sign(call('balances.transferAll', { dest: alice.address, keepAlive: false }), key, 0))
    await expect.poll(() => stranded).toEqual(['future', 'ready', 'future'])
    expect([await nextNonce(key), await height()]).toEqual([0, before + 1])
  })

  test('the room for future nonces is bounded, and a full one stops no ready transaction', async () => {
    const { future, futurePerAccount } = POOL_LIMITS
    const accepted = []
    for (let account = 0; account <= future / futurePerAccount; account++) {
      const key = await newKey()
      const sent = await Promise.allSettled(
        Array.from({ length: futurePerAccount + 1 }, (_, i) => submit(sign(REMARK, key, i + 1))),
      )
      expect(sent.at(-1)).toMatchObject({ status: 'rejected', reason: { code: 1016 } })
      accepted.push(sent.filter(({ status }) => status === 'fulfilled').length)
    }
    expect([accepted[0], accepted.at(-1)]).toEqual([futurePerAccount, 0])
    expect(await watch(sign(REMARK, alice, await nextNonce(alice)))).toEqual(FINAL)
  })
})

describe('fees', () => {
  test('the quote is what is charged, and a tip comes on top', async () => {
    const key = await newKey(JOY)
    const bytes = sign(REMARK, key, 0, { tip: 7n })
    const { partialFee } = await rpc('payment_queryInfo', bytes)
    const { inclusionFee } = await rpc('payment_queryFeeDetails', bytes)
    await watch(bytes)
    expect(await free(key.address)).toBe(JOY - BigInt(partialFee) - 7n)
    expect(Object.values(inclusionFee).reduce((total, part) => total + BigInt(part), 0n)).toBe(BigInt(partialFee))

    const quoted = await chain.fee(REMARK, key.address)
    const { events } = await chain.send(REMARK, key)
    expect(eventNamed(events, 'transactionPayment.TransactionFeePaid').actualFee).toBe(quoted)
  })

  test('a fee never takes the balance that keeps an account open', async () => {
    const fee = BigInt((await rpc('payment_queryInfo', sign(REMARK, alice, 0))).partialFee)
    for (const funds of [0n, MINIMUM + fee - 1n])
      await expect(submit(sign(REMARK, await newKey(funds), 0))).rejects.toMatchObject(invalid(/Inability to pay/))
    expect(await watch(sign(REMARK, await newKey(MINIMUM + fee), 0))).toEqual(FINAL)
  })

  test('gifted money pays fees, but no tip and no transfer', async () => {
    const key = await newKey(0n)
    const params = {
      rootAccount: key.address,
      controllerAccount: key.address,
      handle: textToHex('gifted'),
      metadata: '0x',
      creditControllerAccount: JOY,
      applyControllerAccountInvitationLock: JOY,
      creditRootAccount: 0n,
      applyRootAccountInvitationLock: null,
    }
    await chain.send(call('members.giftMembership', { params }), alice)
    expect(await watch(sign(REMARK, key, 0))).toEqual(FINAL)
    await expect(submit(sign(REMARK, key, 1, { tip: 1n }))).rejects.toMatchObject(invalid(/Inability to pay/))
    await expect(chain.send(pay(alice.address, 1n), key)).rejects.toThrow('balances.LiquidityRestrictions')
  })

  test('staked money pays no fee', async () => {
    const stake = call('members.addStakingAccountCandidate', { memberId: 0n })
    const key = await newKey(chain.constant('members.candidateStake') + (await chain.fee(stake, alice.address)))
    await chain.send(stake, key)
    await expect(submit(sign(REMARK, key, 1))).rejects.toMatchObject(invalid(/Inability to pay/))
  })
})

describe('failures', () => {
  test.each([
    ['batchAll', 0n, 'system.ExtrinsicFailed'],
    ['batch', JOY, 'utility.BatchInterrupted'],
    ['forceBatch', 2n * JOY, 'utility.BatchCompletedWithErrors'],
  ])('%s pays its fee, and moves %i when its second of three calls fails', async (method, moved, event) => {
    const [key, { address }] = [await newKey(), await newKey(0n)]
    const calls = [pay(address, JOY), pay(address, 100n * JOY), pay(address, JOY)]
    const { finalized } = (await watch(sign(call(`utility.${method}`, { calls }), key, 0))).at(-1)

    const events = await chain.eventsAt(finalized)
    const { actualFee } = eventNamed(events, 'transactionPayment.TransactionFeePaid')
    expect(events.map(({ name }) => name)).toContain(event)
    expect(events.filter(({ name }) => name === 'balances.Transfer')).toHaveLength(Number(moved / JOY))
    expect([await free(address), await free(key.address)]).toEqual([moved, 10n * JOY - moved - actualFee])
    expect(await nextNonce(key)).toBe(1)
  })

  test('what the live chain filters is filtered, in a batch too', async () => {
    const filtered = call('content.updateChannelPrivilegeLevel', { channelId: 1n, newPrivilegeLevel: 1 })
    const all = (inner) => call('utility.batchAll', { calls: [inner] })
    for (const each of [filtered, all(filtered), all(all(REMARK))])
      await expect(chain.send(each, alice)).rejects.toThrow('system.CallFiltered')
  })
})
