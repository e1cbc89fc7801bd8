/**
 * The local chain, on a disk that is flushed for every block.
 * - Throughput: transfers from six accounts are signed beforehand and sent over one WebSocket to the real command,
 *   100 at a time. The clock runs from the first being sent to the last being reported final.
 * - Opening: the real command, from its start to `Ready`, on a chain of 100,000 blocks. The median of three.
 * - Cost of a block: ten transfers to new accounts, sealed on a state of a few accounts and on one of 200,000.
 *   The two chains take turns, and each figure is the median of 100 blocks. Signatures are checked outside the clock.
 */
import { randomBytes } from 'node:crypto'
import { toAddress } from '#protocol/address.ts'
import { toHex, type Hex } from '#protocol/bytes.ts'
import { call, type Call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import type { ChainNode } from '#server/chain/node.ts'
import { EMPTY_GENESIS } from '#server/chain/presets.ts'
import { itemPrefix } from '#server/chain/runtime/storage.ts'
import { ChainStore } from '#server/chain/store.ts'
import { connectClient } from '#server/chain/testing/client.ts'
import { openNode } from '#server/chain/testing/open-node.ts'
import { signerFor } from '#server/chain/testing/sign.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { median, timed, type Figure } from './figure.ts'

const TRANSFERS = 3000
const IN_FLIGHT = 100
const BLOCKS = 100_000
const ACCOUNTS = 200_000

const launchChain = (folder: string) => launchUntilReady(['chain', '--port', '0', '--data', folder])
const payStranger = (): Call => call('balances.transfer', { dest: toAddress(randomBytes(32)), value: JOY })

async function transactionsPerSecond(): Promise<number> {
  const chain = await launchChain(scratchFolder())
  const client = await connectClient(chain.url)
  const keys = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'].map((name) => keyFromUri(`//${name}`))
  const queue = Array.from({ length: TRANSFERS }, (_, i) =>
    client.sign(payStranger(), keys[i % keys.length]!, Math.floor(i / keys.length)),
  ).values()
  async function keepSending(): Promise<void> {
    for (const bytes of queue) {
      const last = JSON.stringify((await client.watch(bytes)).at(-1))
      if (!last.includes('finalized')) throw new Error(`A transfer ended as ${last}`)
    }
  }
  const ms = await timed(() => Promise.all(Array.from({ length: IN_FLIGHT }, keepSending)))
  await chain.stop()
  return (1000 * TRANSFERS) / ms
}

async function secondsToOpen(): Promise<number> {
  const folder = scratchFolder()
  const node = openNode({ genesis: EMPTY_GENESIS }, new ChainStore(folder, { flush: false }))
  while (node.head.header.number < BLOCKS) node.seal()
  await node.close()
  const times = []
  for (let run = 0; run < 3; run++) {
    const starting = launchChain(folder)
    times.push(await timed(() => starting))
    await (await starting).stop()
  }
  return median(times) / 1000
}

function addAccounts(node: ChainNode): void {
  const prefix = itemPrefix('System', 'Account')
  const [model] = node.store.latest.keys(prefix)
  const value = node.store.latest.get(model!)!
  const randomKey = (): Hex => `${prefix}${toHex(randomBytes(48)).slice(2)}`
  node.setStorage(new Map(Array.from({ length: ACCOUNTS }, () => [randomKey(), value])))
}

async function blockCosts(): Promise<number[]> {
  const alice = keyFromUri('//Alice')
  const chains = [openNode(), openNode()].map((node) => ({
    node,
    sign: signerFor(node.head.hash),
    times: [] as number[],
  }))
  addAccounts(chains[1]!.node)
  for (let round = 0; round < 100; round++) {
    for (const { node, sign, times } of chains) {
      for (let i = 0; i < 10; i++) node.submit(sign(payStranger(), alice, node.nextNonce(alice.address)))
      times.push(await timed(() => node.seal()))
    }
  }
  for (const { node } of chains) await node.close()
  return chains.map(({ times }) => median(times))
}

export default async function measure(): Promise<Figure[]> {
  const [small = NaN, large = NaN] = await blockCosts()
  return [
    { name: 'Signed transfers, sent to final', value: await transactionsPerSecond(), unit: '/s', atLeast: 200 },
    { name: 'Opening a chain of 100,000 blocks', value: await secondsToOpen(), unit: 's', atMost: 3 },
    { name: 'A block of ten transfers, small state', value: small, unit: 'ms' },
    { name: 'A block of ten transfers, 200,000 accounts', value: large, unit: 'ms' },
    { name: 'Large state against small', value: large / small, unit: '×', atMost: 1.5 },
  ]
}
