/** The distributor's routes and answers, as it describes them at `/swagger.json`. */
import { z } from 'zod'
import { indexStatus } from '#server/service/index-status.ts'
import {
  errorAnswer,
  FILE_ANSWERS,
  headOf,
  RANGE_HEADERS,
  type Operation,
  type Operations,
} from '#server/service/openapi.ts'

const count = z.int().nonnegative()

export const statusAnswer = z.object({
  id: z.string(),
  version: z.string(),
  workerId: count,
  objectsInCache: count,
  storageLimit: count.describe('In bytes'),
  storageUsed: count.describe('In bytes, with the full size of the files that are arriving'),
  uptime: count.describe('In seconds'),
  downloadsInProgress: count,
  nodeEnv: z.string(),
  queryNodeStatus: indexStatus,
})

const bucketsAnswer = z.union([z.object({ bucketIds: z.array(z.string()) }), z.object({ allByWorkerId: count })])

const asset: Operation = {
  summary: 'A public object’s file. `X-Cache` is hit, pending or miss; `X-Data-Source` is local or external',
  path: { objectId: 'The data object' },
  header: RANGE_HEADERS,
  answers: {
    ...FILE_ANSWERS,
    404: ['The object is unknown, hidden, deleted or not uploaded yet', errorAnswer],
    421: ['This node does not deliver the object’s bag', errorAnswer],
    502: ['No storage node could supply it', errorAnswer],
    503: ['The node is at a limit, or cannot reach its gateway', errorAnswer],
    507: ['The disk is full. The next request is passed on uncached', errorAnswer],
  },
}

export const OPERATIONS: Operations = {
  'GET /api/v1/assets/{objectId}': asset,
  'HEAD /api/v1/assets/{objectId}': headOf(asset, 'What GET would answer, without fetching anything'),
  'GET /api/v1/status': { summary: 'The cache and the index', answers: { 200: ['It is up', statusAnswer] } },
  'GET /api/v1/buckets': {
    summary: 'What the node delivers',
    answers: { 200: ['Some buckets, or all of one worker’s', bucketsAnswer] },
  },
}
