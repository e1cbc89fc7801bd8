import { open } from 'lmdb'
import { expect, test, vi } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { balanceOf } from './pallets/balances.ts'
import { developmentGenesis, EMPTY_GENESIS } from './presets.ts'
import { Runtime } from './runtime/runtime.ts'
import { createChainService } from './service.ts'
import { ChainStore } from './store.ts'
import { connectClient } from './testing/client.ts'
import { dump, openNode } from './testing/open-node.ts'
import { signerFor } from './testing/sign.ts'

const senders = ['Bob', 'Charlie', 'Dave', 'Eve'].map((name) => keyFromUri(`//${name}`))
const payee = keyFromUri('//payee').address
const PAYMENT = call('balances.transfer', { dest: payee, value: JOY })

/** Keeps the node busy, and kills it as soon as it has reported this many transactions final. */
async function killUnderLoad(folder: string, count: number, reported: Map<string, string>) {
  const chain = await launchUntilReady(['chain', '--port', '0', '--data', folder])
  const client = await connectClient(chain.url)
  const target = reported.size + count
  await new Promise((enough, failed) => {
    async function keepPaying(key) {
      for (let nonce = await client.nextNonce(key); ; nonce++) {
        const bytes = client.sign(PAYMENT, key, nonce)
        reported.set(bytes, (await client.watch(bytes)).at(-1).finalized)
        if (reported.size === target) enough(chain.stop('SIGKILL'))
      }
    }
    for (const key of senders) keepPaying(key).catch((error) => reported.size < target && failed(error))
  })
}

test('whatever was reported final survives kill -9, with no gap and no half block', async () => {
  const folder = scratchFolder()
  const reported = new Map()
  for (const count of [1, 30, 7, 55, 18, 41]) await killUnderLoad(folder, count, reported)

  const node = openNode({}, new ChainStore(folder))
  const { store, head } = node
  for (const [bytes, hash] of reported) expect(store.block(hash).extrinsics).toContain(bytes)

  let payments = 0
  for (let height = 1; height <= head.header.number; height++) {
    const { header, extrinsics } = store.block(store.hashAt(height))
    const rt = new Runtime(store.at(height), node.spec.constants, height)
    payments += extrinsics.length - 1
    expect([header.parentHash, rt.db.system.number().get()]).toEqual([store.hashAt(height - 1), height])
    expect(balanceOf(rt, payee).free).toBe(BigInt(payments) * JOY)
  }
  expect(payments).toBeGreaterThanOrEqual(reported.size)
  expect(store.hashAt(head.header.number + 1)).toBeUndefined()
  expect(dump(store.latest)).toEqual(dump(store.at(head.header.number)))
  await node.close()
})

test('a block that cannot be stored is not announced, and its transactions can be sent again', async () => {
  const node = openNode()
  const bytes = signerFor(node.head.hash)(PAYMENT, senders[0], 0)
  const statuses = []
  vi.spyOn(node.store, 'append').mockImplementationOnce(() => {
    throw new Error('No space left on device')
  })
  node.submit(bytes, (status) => statuses.push(status))
  expect(() => node.seal()).toThrow('No space')
  expect([statuses, node.head.header.number]).toEqual([['ready', 'dropped'], 0])

  node.submit(bytes)
  expect(node.seal().extrinsics).toContain(bytes)
  await node.close()
})

test('the folder carries its format, and a later format is refused and left as it is', async () => {
  const folder = scratchFolder()
  await openNode({}, new ChainStore(folder)).close()
  const root = open({ path: folder, noSubdir: false, overlappingSync: false })
  const meta = root.openDB({ name: 'meta' })
  expect(meta.get('format')).toBe(1)

  meta.putSync('format', 2)
  expect(() => new ChainStore(folder)).toThrow(/written by a newer Tributary \(format 2; this one reads up to 1\)/)
  expect(meta.get('format')).toBe(2)
  await root.close()
})

test('a chain keeps the genesis and the runtime version that it began with', async () => {
  const folder = scratchFolder()
  const reopen = async (options) =>
    (await createChainService({ folder, genesis: developmentGenesis(), ...options })).close()
  await reopen({ specVersion: 2002 })
  await reopen({ requireGenesis: true })
  await reopen({ genesis: EMPTY_GENESIS })
  await expect(reopen({ genesis: EMPTY_GENESIS, requireGenesis: true })).rejects.toThrow('began with another genesis')
  await expect(reopen({ specVersion: 2004 })).rejects.toThrow('began with spec 2002')
})
