import { beforeAll, describe, expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { toHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { callCodec } from '#protocol/chain/codec.ts'
import { cases } from '#protocol/fixtures/wallet.json'
import { lookupIdOf, unsealEntropy } from '#protocol/wallet/cipher.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import { entropyOfPhrase } from '#protocol/wallet/phrase.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser, newEmail, newKey } from '#server/testing/accounts.ts'
import { registerAsAtlas } from '#server/testing/atlas.ts'
import { startChain, startGateway, type TestChain, type TestGateway } from '#server/testing/services.ts'
import { createWallet } from './wallet.ts'

const PASSWORD = 'Correct-Horse-9!'
const vector = (name: string) => cases.find((one) => one.name.includes(name))

let chain: TestChain
let gateway: TestGateway

beforeAll(async () => {
  vi.stubGlobal('WebSocket', WebSocket)
  chain = await startChain()
  gateway = await startGateway(chain)
})

/** One browser profile: a cookie and a vault. Each `open` is a new tab, or a reload. `fault` may answer or spoil a request. */
function newDevice() {
  const kept = new Map()
  const vault = {
    get: async (name) => kept.get(name),
    set: async (name, value) => void kept.set(name, value ?? undefined),
  }
  const device = {
    kept,
    browser: new Browser(gateway.url),
    sent: [] as string[],
    fault: (_path: string, send: () => Promise<Response>) => send(),
    open: () => createWallet({ appName: 'Tributary', authApi: '/api/v1', chainUrl: chain.url }, vault, fetchAs),
  }
  function fetchAs(path, init) {
    device.sent.push(path + (init.body ?? ''))
    return device.fault(`${init.method ?? 'GET'} ${path}`, async () => {
      const { status, headers, body } = await device.browser.fetch(path, init)
      return Object.defineProperty(Response.json(body, { status, headers }), 'url', { value: path })
    })
  }
  return device
}

async function giftTo(account: string) {
  const { body } = await new Browser(gateway.url).askFaucet({ account })
  await gateway.caughtUp()
  return String(body.memberId)
}

async function signedUp() {
  const [device, credentials] = [newDevice(), { email: newEmail(), password: PASSWORD }]
  const wallet = await device.open()
  const address = await wallet.beginSignUp(credentials, 'ann')
  const memberId = await giftTo(address)
  await wallet.finishSignUp(memberId)
  return { device, wallet, credentials, address, memberId, accountId: (await device.browser.account()).id }
}

async function signInAnew(credentials) {
  const device = newDevice()
  await (await device.open()).signIn(credentials)
  return (await device.browser.account()).joystreamAccount
}

const payloadOf = (address: string, subject = call('system.remark', { remark: '0x00' })) => ({
  address,
  method: toHex(callCodec.enc(subject)),
  era: '0x0700',
  nonce: '0x00',
  tip: '0x00',
  specVersion: '0x07d4',
  transactionVersion: '0x02',
  genesisHash: chain.api.genesisHash.toHex(),
  blockHash: chain.api.genesisHash.toHex(),
})

describe('an account made by Atlas', () => {
  test.each(['mixed-case', 'NFD', 'spaces', 'plus in e-mail', '24-word'])('opens: %s', async (name) => {
    await registerAsAtlas(gateway.url, vector(name))
    expect(await signInAnew(vector(name))).toBe(vector(name).address)
  })

  test('opens on a keyboard that writes its accents the other way', async () => {
    expect(await signInAnew(vector('NFC'))).toBe(vector('NFD').address)
  })

  test('opens in lower case if a phone capitalised its e-mail', async () => {
    const [device, { email, mnemonic, address }] = [newDevice(), vector('emoji')]
    const wallet = await device.open()
    await wallet.beginRecovery({ words: mnemonic.split(' ') })
    await wallet.finishRecovery({ email: 'Emoji@example.com', password: PASSWORD }, await giftTo(address))
    expect(await signInAnew({ email, password: PASSWORD })).toBe(address)
  })
})

describe('signing up', () => {
  test('makes one account of every spelling of an e-mail, which Atlas can open', async () => {
    const device = newDevice()
    const wallet = await device.open()
    const address = await wallet.beginSignUp({ email: 'Ann@Example.test', password: PASSWORD }, 'ann')
    await wallet.finishSignUp(await giftTo(address))
    expect(await signInAnew({ email: 'ANN@example.test ', password: PASSWORD })).toBe(address)

    const typed = { email: 'ann@example.test', password: PASSWORD }
    const { body } = await device.browser.get('/artifacts', { id: await lookupIdOf(typed), email: typed.email })
    expect((await keyOf(await unsealEntropy(body, typed))).address).toBe(address)

    const twin = await newDevice().open()
    await expect(twin.beginSignUp({ ...typed, email: 'ann@example.test ' }, 'twin')).rejects.toThrow('EmailTaken')
    const memberId = await giftTo(await twin.beginSignUp({ ...typed, password: 'Another-Horse-9!' }, 'twin'))
    await expect(twin.finishSignUp(memberId)).rejects.toThrow('EmailTaken')
    await twin.beginSignUp({ email: newEmail(), password: PASSWORD }, 'twin')
    await twin.finishSignUp(memberId)
  })

  test.each(['POST /api/v1/account', 'POST /api/v1/login'])('resumes after losing the answer to %s', async (step) => {
    const [device, credentials] = [newDevice(), { email: newEmail(), password: PASSWORD }]
    const first = await device.open()
    const address = await first.beginSignUp(credentials, 'ann')
    const memberId = await giftTo(address)
    device.fault = (request, send) =>
      send().then((answer) => (request === step ? Promise.reject(new TypeError()) : answer))
    await expect(first.finishSignUp(memberId)).rejects.toThrow('GatewayUnreachable')

    device.fault = (_, send) => send()
    const reloaded = await device.open()
    expect(await reloaded.unfinishedSignUp()).toEqual({ email: credentials.email, handle: 'ann' })
    expect(await reloaded.beginSignUp(credentials, 'ann')).toBe(address)
    await reloaded.finishSignUp(memberId)
    expect((await device.browser.account()).membershipId).toBe(memberId)
    expect(await reloaded.unfinishedSignUp()).toBeNull()
  })

  test('replaces the key of an unfinished attempt only when told to', async () => {
    const [device, credentials] = [newDevice(), { email: newEmail(), password: PASSWORD }]
    const address = await (await device.open()).beginSignUp(credentials, 'ann')
    const [reloaded, other] = [await device.open(), { ...credentials, password: 'Another-Horse-9!' }]
    await expect(reloaded.signIn(credentials)).rejects.toThrow('SignUpUnfinished')
    await expect(reloaded.beginSignUp(other, 'ann')).rejects.toThrow('OtherSignUpUnfinished')
    await reloaded.abandonSignUp()
    expect(await reloaded.beginSignUp(other, 'ann')).not.toBe(address)
  })

  test('reports blocked cookies before a membership is asked for', async () => {
    const device = newDevice()
    device.fault = (_, send) => send().finally(() => (device.browser.cookie = ''))
    const beginning = (await device.open()).beginSignUp({ email: newEmail(), password: PASSWORD }, 'ann')
    await expect(beginning).rejects.toThrow('CookiesBlocked')
  })
})

describe('an open wallet', () => {
  let ann: Awaited<ReturnType<typeof signedUp>>
  beforeAll(async () => void (ann = await signedUp()))

  const send = (subject, credentials?) =>
    chain.send(subject, {
      address: ann.address,
      signer: {
        signPayload: async (payload) => ({ id: 1, signature: await ann.wallet.signTransaction(payload, credentials) }),
      },
    })

  test('signs what the chain accepts, and a payment only with the password', async () => {
    await send(call('system.remark', { remark: `0x${'00'.repeat(300)}` }))
    await chain.send(call('balances.transfer', { dest: ann.address, value: 10n ** 14n }), keyFromUri('//Bob'))
    const [dest, value] = [newKey().address, 10n ** 10n]
    const hidden = call('utility.batchAll', { calls: [call('balances.transfer', { dest, value })] })
    expect(await ann.wallet.handoversIn(payloadOf(ann.address, hidden))).toEqual([
      { kind: 'payment', to: dest, amount: value },
    ])

    await expect(send(hidden)).rejects.toThrow('WrongPassword')
    await expect(send(hidden, { ...ann.credentials, password: 'a guess' })).rejects.toThrow('WrongPassword')
    await send(hidden, ann.credentials)
    await expect(send(hidden)).rejects.toThrow('WrongPassword')
    expect((await chain.read('system.account', dest)).data.free).toBe(value)
  })

  test('has staking accounts that follow from its phrase, and moves only money among them without the password', async () => {
    const phrase = (await ann.wallet.revealPhrase(ann.credentials)).join(' ')
    const extra = (await ann.wallet.stakingAccounts())[9]
    expect(extra).toBe(keyFromUri(`${phrase}//staking//9`).address)

    const signer = { signPayload: async (payload) => ({ id: 1, signature: await ann.wallet.signTransaction(payload) }) }
    const emptyInto = (dest) =>
      chain.send(call('balances.transferAll', { dest, keepAlive: false }), { address: extra, signer })
    await chain.send(call('balances.transfer', { dest: ann.address, value: 10n ** 12n }), keyFromUri('//Bob'))
    await send(call('balances.transfer', { dest: extra, value: 10n ** 11n }))
    await expect(emptyInto(newKey().address)).rejects.toThrow('WrongPassword')
    await emptyInto(ann.address)
    expect((await chain.read('system.account', extra)).data.free).toBe(0n)

    const handover = { memberId: BigInt(ann.memberId), newRootAccount: extra, newControllerAccount: null }
    await expect(send(call('members.updateAccounts', handover))).rejects.toThrow('WrongPassword')
  })

  test.each([
    ['another chain', { genesisHash: `0x${'11'.repeat(32)}` }, 'OtherChain'],
    ['an unknown call', { method: '0xff00' }, 'UnknownCall'],
    ['bytes after the call', { method: '0x0000040000' }, 'UnknownCall'],
    ['a login request as a call', { method: toHex(Buffer.from('{"action":"login"}')) }, 'UnknownCall'],
    ['a tip', { tip: '0x01' }, 'UnknownCall'],
    ['a transaction that never expires', { era: '0x00' }, 'UnknownCall'],
    ['another account', { address: cases[0].address }, 'SessionEnded'],
  ])('refuses %s', async (_, change, problem) => {
    await expect(ann.wallet.signTransaction({ ...payloadOf(ann.address), ...change })).rejects.toThrow(problem)
  })

  test('shows the phrase only for the password, and stores and sends no secret', async () => {
    await expect(ann.wallet.revealPhrase({ ...ann.credentials, password: 'a guess' })).rejects.toThrow('WrongPassword')
    const words = await ann.wallet.revealPhrase(ann.credentials)
    const entropy = entropyOfPhrase(words)
    expect((await keyOf(entropy)).address).toBe(ann.address)
    const outside = JSON.stringify([[...ann.device.kept], ann.device.sent])
    for (const secret of [toHex(entropy).slice(2), words.slice(0, 2).join(' '), PASSWORD])
      expect(outside).not.toContain(secret)
  })

  test('signs after a reload, and while the gateway is down', async () => {
    const reloaded = await ann.device.open()
    await reloaded.signTransaction(payloadOf(ann.address))
    ann.device.fault = () => Promise.reject(new TypeError())
    await reloaded.signTransaction(payloadOf(ann.address))
    await expect((await ann.device.open()).signTransaction(payloadOf(ann.address))).rejects.toThrow(
      'GatewayUnreachable',
    )
    ann.device.fault = (_, send) => send()
  })

  test('signs in again where the gateway reuses a session, as Orion does', async () => {
    const device = newDevice()
    device.fault = async (request, send) => {
      if (request !== 'POST /api/v1/session-artifacts') return send()
      device.fault = (_, send) => send()
      await send()
      return send()
    }
    const wallet = await device.open()
    await wallet.signIn(ann.credentials)
    expect(await wallet.signTransaction(payloadOf(ann.address))).toMatch(/^0x01/)
  })

  test('locks when its session is ended from elsewhere', async () => {
    const phone = newDevice()
    await (await phone.open()).signIn(ann.credentials)
    await phone.browser.post('/end-session', { others: true })
    await expect(ann.wallet.signTransaction(payloadOf(ann.address))).rejects.toThrow('SessionEnded')
  })
})

test('a password, an e-mail and an account are changed only with the password, even after the session has ended', async () => {
  const { device, wallet, credentials, address, accountId } = await signedUp()
  const wrong = { ...credentials, password: 'a guess' }
  await expect(wallet.changePassword(wrong, accountId, 'Mine-Now-99')).rejects.toThrow('WrongPassword')
  await expect(wallet.changeEmail(wrong, accountId, newEmail())).rejects.toThrow('WrongPassword')
  await expect(wallet.deleteAccount(wrong, accountId)).rejects.toThrow('WrongPassword')
  await expect(wallet.exportBackup(wrong, 'Mine-Now-99', 'ann')).rejects.toThrow('WrongPassword')

  await device.browser.post('/logout')
  const changed = { email: newEmail(), password: 'Another-Horse-9!' }
  await wallet.changePassword(credentials, accountId, changed.password)
  await wallet.changeEmail({ ...changed, email: credentials.email }, accountId, changed.email.toUpperCase())
  expect(await signInAnew(changed)).toBe(address)
  await expect(signInAnew(credentials)).rejects.toThrow('WrongCredentials')

  await wallet.deleteAccount(changed, accountId)
  await expect(signInAnew(changed)).rejects.toThrow('WrongCredentials')
  expect(device.kept.get('session.v1')).toBeUndefined()
})
