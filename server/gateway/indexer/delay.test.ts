import { expect, test } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { waitUntil } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { startChain, startGateway } from '#server/testing/services.ts'

test('the gateway says how far its index is behind, and when it cannot tell', async () => {
  const chain = await startChain()
  const stuck = new Set<string>()
  const faulty =
    (name) =>
    (...args) =>
      stuck.has(name) ? Promise.reject(new Error('Out of order')) : chain[name](...args)
  const gateway = await startGateway({
    ...chain,
    eventsAt: faulty('eventsAt'),
    finalised: () => waitUntil('the chain to answer', async () => !stuck.has('finalised')).then(chain.finalised),
  })
  const delay = () =>
    expect.poll(async () => (await gateway.query('{ indexDelay }')).data.indexDelay, { timeout: 30_000, interval: 300 })
  await delay().toBe(0)

  stuck.add('eventsAt')
  await chain.send(call('system.remark', { remark: '0x' }), keyFromUri('//Alice'))
  await delay().toBeGreaterThan(0)
  stuck.add('finalised')
  await delay().toBeNull()
  stuck.clear()
  await delay().toBe(0)
})
