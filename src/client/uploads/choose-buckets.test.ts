import { http, HttpResponse } from 'msw'
import { afterEach, expect, test } from 'vitest'
import { answer, api, contentApi } from '#mocks/testing/api.ts'
import { formatDistributionBucketId } from '#protocol/ids.ts'
import { config } from '../config.ts'
import { chooseBuckets } from './choose-buckets.ts'

const TB = 10 ** 12

/** Each bucket's node is named for how it does. A gateway reports that; the node `up` also answers the browser. */
function network(storage: [state: string, free?: number, capacity?: number][], distribution: string[] = []) {
  const announced = (id: string, state: string) => ({ id, nodeEndpoint: `http://${state}.test/` })
  const storageBuckets = storage.map(([state, free = TB], id) => ({
    id: String(id),
    dataObjectsSize: '1000',
    dataObjectsSizeLimit: String(1000 + free),
    dataObjectsCount: '0',
    dataObjectCountLimit: '1000',
    operatorMetadata: announced(String(id), state),
  }))
  const distributionBuckets = distribution.map((state, index) => ({
    id: `0:${index}`,
    operators: [{ id: `0:${index}-0`, metadata: announced(`0:${index}-0`, state) }],
  }))
  const networkNodes = [
    ...storage.map(([state, , capacity = null], id) => ({ id: String(id), status: state.toUpperCase(), capacity })),
    ...distribution.map((state, index) => ({ id: `0:${index}-0`, status: state.toUpperCase(), capacity: null })),
  ]
  api.use(
    contentApi.query('OpenBuckets', answer({ storageBuckets, distributionBuckets })),
    contentApi.query('CheckedNodes', answer({ networkNodes })),
    http.get(/\/\/(up|refused)\.test/, () => HttpResponse.json({ version: '1' })),
    http.get('http://parked.test/*', () => HttpResponse.html('For sale')),
    http.get('http://down.test/*', () => HttpResponse.error()),
  )
}

async function choose(numberOfStorageBuckets: number, distributors = 0) {
  const chosen = await chooseBuckets({ numberOfStorageBuckets, families: new Map([[0n, distributors]]) })
  return [...[...chosen.storageBuckets].map(Number), ...[...chosen.distributionBuckets].map(formatDistributionBucketId)]
}

afterEach(() => void (config.gatewayFeatures = false))

test.each([true, false])('takes the living and roomy first (with a gateway: %s)', async (gatewayFeatures) => {
  config.gatewayFeatures = gatewayFeatures
  network([['down'], ['up', 5000], ['up', 0], ['up']], ['down', 'parked', 'up'])
  expect(await choose(1, 1)).toEqual([3, '0:2'])
  expect(await choose(3)).toEqual([3, 1, 0])
  await expect(choose(4)).rejects.toThrow('too few nodes')
})

test('believes an operator whose disk is smaller than the bucket', async () => {
  config.gatewayFeatures = true
  network([['up', TB, 1000], ['up', TB, 2000], ['up']])
  expect(await choose(2)).toEqual([2, 1])
})

test('asks the nodes itself where the gateway knows of none that is up', async () => {
  config.gatewayFeatures = true
  network([['down'], ['refused']])
  expect(await choose(1)).toEqual([1])
  network([['down'], ['parked']])
  await expect(choose(1)).rejects.toThrow('No storage node that takes new channels answers')
})
