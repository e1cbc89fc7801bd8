/** Plays a trace of the real runtime on a chain. Answers are read as any client reads them, by the chain's metadata. */
import { isDeepStrictEqual } from 'node:util'
import { fromHex } from '#protocol/bytes.ts'
import { errorName, toPlain } from '#protocol/chain/plain.ts'
import { connectChain } from '#server/service/chain.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { connectClient } from './client.ts'

const UNRECORDED = ['system', 'balances', 'transactionPayment']

/** Returns what differs, with the line of the trace that expects it. */
export async function replay(url: string, trace: string) {
  const [{ accounts }, ...steps] = trace
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  const [{ api, close }, client] = await Promise.all([connectChain(url), connectClient(url)])
  const keys = new Map(accounts.map((name) => [name, keyFromUri(`//${name}`)]))
  const names = new Map([...keys].map(([name, { address }]) => [address, `@${name}`]))
  const fees = new Map()
  const balances = {}

  const withNames = (codec) => JSON.parse(JSON.stringify(codec), (_, value) => names.get(value) ?? value)
  const withAddresses = (json) =>
    JSON.parse(JSON.stringify(json), (_, value) =>
      typeof value === 'string' && value.startsWith('@') ? keys.get(value.slice(1)).address : value,
    )

  async function read(item: string, ...args) {
    const [pallet, name] = item.split('.')
    const { creator, key } = api.query[pallet][name]
    const { type, modifier, fallback } = creator.meta
    const raw = await client.rpc('state_getStorage', key(...args))
    if (raw === null && modifier.isOptional) return null
    const valueType = api.registry.createLookupType(type.isMap ? type.asMap.value : type.asPlain)
    return api.createType(valueType, raw === null ? fallback.toU8a(true) : fromHex(raw))
  }

  async function perform({ jumpTo, signer, hex }) {
    if (jumpTo) return client.rpc('dev_newBlock', { unsafeBlockHeight: jumpTo })
    const key = keys.get(signer)
    const options = { era: 0, nonce: await client.nextNonce(key) }
    return client.watch((await api.tx(api.createType('Call', hex)).signAsync(key, options)).toHex())
  }

  /** Pairs of what the step recorded and what this chain did, by subject. */
  async function compare(step) {
    await perform(step)
    const events = [...(await read('system.events'))].map(({ event }) => event)
    const failure = events.find(({ method }) => method === 'ExtrinsicFailed')
    const fee = events.find(({ method }) => method === 'TransactionFeePaid')?.data[1].toBigInt() ?? 0n
    fees.set(step.signer, (fees.get(step.signer) ?? 0n) + fee)
    const recorded = events.filter(({ section }) => !UNRECORDED.includes(section))
    const pairs = {
      error: [step.error, failure && errorName(api.registry, toPlain(failure.data[0]))],
      events: [step.events, recorded.map(({ section, method, data }) => [`${section}.${method}`, ...withNames(data)])],
    }
    for (const [item, args, value] of step.state)
      pairs[`${item}(${JSON.stringify(args).slice(1, -1)})`] = [
        value,
        withNames(await read(item, ...withAddresses(args))),
      ]
    // A step lists the balances that changed, so the others must be as they were.
    for (const [name, free] of Object.entries(Object.assign(balances, step.balances))) {
      const { data } = await read('system.account', keys.get(name).address)
      pairs[`balance of ${name}`] = [free, String(data.free.toBigInt() + (fees.get(name) ?? 0n))]
    }
    return Object.entries(pairs)
  }

  const differences = []
  for (const [index, step] of steps.entries()) {
    if (step.setStorage) await client.rpc('dev_setStorage', step.setStorage)
    else
      for (const [subject, [recorded, actual]] of await compare(step))
        if (!isDeepStrictEqual(recorded, actual)) differences.push({ line: index + 2, subject, recorded, actual })
  }
  client.close()
  await close()
  return differences
}
