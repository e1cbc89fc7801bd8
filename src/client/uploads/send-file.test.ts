import { Blob } from 'node:buffer'
import { http, HttpResponse } from 'msw'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { answer, api, contentApi } from '#mocks/testing/api.ts'
import { AppError } from '../errors.ts'
import { sendFile } from './send-file.ts'
import { interrupted, sendResumably } from './transports.ts'

vi.mock(import('./transports.ts'), async (original) => ({ ...(await original()), sendResumably: vi.fn() }))

const transport = vi.mocked(sendResumably)
const refusal = new AppError('UploadRefused', 'The disk is full.')
const tried = () => transport.mock.calls.map(([node]) => node.bucketId)
let stages: string[]

/** Nodes 1 and 2 work. Node 0 is down, and node 3 has no address. */
beforeEach(() => {
  const endpoints = ['http://down.test/', 'http://one.test/', 'http://two.test/', 'none']
  const storageBuckets = endpoints.map((nodeEndpoint, id) => ({
    id: String(id),
    operatorMetadata: { id: String(id), nodeEndpoint },
  }))
  api.use(
    contentApi.query('UploadTargets', answer({ storageBuckets })),
    contentApi.query('IndexedHeight', answer({ squidStatus: { height: 1 } })),
    http.get('http://down.test/*', () => HttpResponse.error()),
    http.get(/(one|two)\.test/, () => HttpResponse.json({ resumableUploads: true })),
  )
  transport.mockReset()
  stages = []
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
})

afterEach(() => vi.useRealTimers())

/** Lets the clock run until the upload ends. */
async function send(file = new Blob(['0123456789'])) {
  let isOver = false
  const sending = sendFile(
    { objectId: '1', bagId: 'dynamic:channel:1', file },
    new AbortController().signal,
    ({ stage }) => stages.push(stage),
  )
  sending.catch(() => {}).finally(() => (isOver = true))
  while (!isOver) await vi.advanceTimersByTimeAsync(20)
  return sending
}

test('a refusal moves on to the next node that answers, and the last one is reported', async () => {
  transport.mockRejectedValue(refusal)
  await expect(send()).rejects.toBe(refusal)
  expect(tried().toSorted()).toEqual(['1', '2'])
})

test('a node that keeps dropping the connection is given up after four tries', async () => {
  for (let count = 0; count < 4; count++) transport.mockRejectedValueOnce(interrupted())
  await send()
  const [first] = tried()
  expect(tried().map((id) => id === first)).toEqual([true, true, true, true, false])
})

test('drops count for nothing while each try gets further', async () => {
  for (let sent = 1; sent < 8; sent++)
    transport.mockImplementationOnce(
      (_node, _upload, { onProgress }) => (onProgress(sent), Promise.reject(interrupted())),
    )
  await send()
  expect([tried().length, new Set(tried()).size]).toEqual([8, 1])
})

test('a stalled transfer is ended and tried again', async () => {
  transport.mockImplementationOnce(
    (_node, _upload, { signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(interrupted()))),
  )
  await send()
  expect([tried().length, new Set(tried()).size]).toEqual([2, 1])
})

test('outages that the browser does not notice pause the upload, and cost the node nothing', async () => {
  for (let count = 0; count < 6; count++)
    transport.mockImplementationOnce(() => {
      api.use(contentApi.query('IndexedHeight', () => HttpResponse.error(), { once: true }))
      return Promise.reject(interrupted())
    })
  await send()
  expect([tried().length, new Set(tried()).size]).toEqual([7, 1])
  expect(stages).toEqual(Array(6).fill('paused'))
})

test('a file that can no longer be read is not blamed on a node', async () => {
  transport.mockRejectedValue(interrupted())
  const gone = { size: 10, slice: () => ({ arrayBuffer: () => Promise.reject(new Error('NotReadableError')) }) }
  await expect(send(gone)).rejects.toMatchObject({ name: 'FileGone' })
  expect(tried()).toHaveLength(1)
})
