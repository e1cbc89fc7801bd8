/** The storage node's routes and answers, as it describes them at `/swagger.json`. */
import { z } from 'zod'
import { CONSTRAINTS_VERSION, PURPOSES } from '#protocol/upload-constraints.ts'
import { indexStatus } from '#server/service/index-status.ts'
import {
  BINARY,
  errorAnswer,
  FILE_ANSWERS,
  headOf,
  RANGE_HEADERS,
  type Operation,
  type Operations,
} from '#server/service/openapi.ts'
import { constraints } from './settings.ts'
import { tokenRequest } from './tokens.ts'

const [count, ids] = [z.int().nonnegative(), z.array(z.string())]
const minutes = z.int().describe('In minutes')

export const versionAnswer = z.object({
  version: z.string(),
  userAgent: z.string(),
  resumableUploads: z.boolean(),
  uploadTokenRequired: z.boolean(),
  constraintsVersion: z.literal(CONSTRAINTS_VERSION).describe('Says that `/constraints` exists, and how to read it'),
})

export const usageAnswer = z.object({
  objectNumber: count,
  totalSize: count,
  tempDownloads: count.describe('Files that are arriving, and unfinished resumable uploads'),
  tempDirSize: count,
  pendingObjects: count,
  pendingDirSize: count,
  damagedObjects: count.describe('Files that the scrub has set aside, and for which no good copy has been found'),
  freeSpace: count.describe('How many more bytes the node would write'),
})

export const statusAnswer = z.object({
  version: z.string(),
  uptime: count.describe('In seconds'),
  nodeEnv: z.string(),
  uploadBuckets: ids,
  downloadBuckets: ids,
  sync: z.object({ enabled: z.boolean(), interval: minutes }),
  cleanup: z.object({
    enabled: z.boolean(),
    interval: minutes,
    maxQnLaggingThresholdInBlocks: count,
    minReplicationThresholdForPruning: count,
  }),
  queryNodeStatus: indexStatus,
})

const target = {
  dataObjectId: 'The object, which must be registered on chain',
  storageBucketId: 'A bucket of this node that stores the bag',
  bagId: 'Such as `dynamic:channel:1`',
  'purpose?': `One of ${PURPOSES.join(', ')}. Without it, the file must suit any one of them`,
}
const token = { 'X-Api-Key?': 'A token from `/authToken`, where the node requires one' }
const tus = { 'Tus-Resumable': 'Always 1.0.0' }
const part = { path: { id: 'From the `Location` of the upload’s first request' }, header: tus }

const REFUSALS = {
  400: 'The object is not in the bag or is here already, or the file is not the one registered',
  401: 'The token is missing, used, expired or for another object',
  413: 'The file is larger than the constraints allow',
  415: 'The constraints do not allow this media type',
  503: 'The node takes no uploads for this bucket',
  507: 'The disk, or the quota for unfinished uploads, is full',
}
const refusals = (body: Operation['body']): Operation['answers'] =>
  Object.fromEntries(Object.entries(REFUSALS).map(([status, meaning]) => [status, [meaning, body]]))
const TUS_REFUSALS = refusals({ 'text/plain': { type: 'string' } })

const download: Operation = {
  summary: 'An accepted object’s file',
  path: { id: 'The data object' },
  header: RANGE_HEADERS,
  answers: { ...FILE_ANSWERS, 404: ['The node does not hold it, or has not accepted it yet', errorAnswer] },
}

export const OPERATIONS: Operations = {
  'GET /api/v1/files/{id}': download,
  'HEAD /api/v1/files/{id}': headOf(download, 'Whether the node holds an object'),
  'POST /api/v1/files': {
    summary: 'Upload a whole file',
    query: target,
    header: token,
    body: { 'multipart/form-data': { type: 'object', required: ['file'], properties: { file: BINARY } } },
    answers: {
      201: ['Checked and on disk, and soon accepted', z.object({ id: z.string().describe('The content hash') })],
      ...refusals(errorAnswer),
    },
  },
  'POST /api/v1/uploads': {
    summary: 'Begin a resumable upload, by tus',
    query: target,
    header: { ...tus, ...token, 'Upload-Length': 'The size registered on chain' },
    answers: { 201: ['Send the bytes to `Location`'], ...TUS_REFUSALS },
  },
  'HEAD /api/v1/uploads/{id}': {
    summary: 'How far a resumable upload has come',
    ...part,
    answers: { 200: ['See `Upload-Offset`'], 404: ['It has finished or expired'] },
  },
  'PATCH /api/v1/uploads/{id}': {
    summary: 'Add bytes to a resumable upload',
    ...part,
    header: { ...tus, 'Upload-Offset': 'Where these bytes begin' },
    body: { 'application/offset+octet-stream': BINARY },
    answers: {
      204: ['Stored. With the last byte, also checked'],
      404: ['It has finished or expired'],
      409: ['The offset is not the stored one'],
      ...TUS_REFUSALS,
    },
  },
  'DELETE /api/v1/uploads/{id}': { summary: 'Give up a resumable upload', ...part, answers: { 204: ['It is gone'] } },
  'POST /api/v1/authToken': {
    summary: 'Get a token that opens one upload, within a minute',
    body: tokenRequest,
    answers: {
      201: ['The token', z.object({ token: z.string() })],
      400: ['The request is malformed', errorAnswer],
      401: ['The signature or the account is wrong', errorAnswer],
      403: ['The member may not add files to this bag', errorAnswer],
    },
  },
  'GET /api/v1/constraints': {
    summary: 'What the node takes, by purpose and media type',
    answers: { 200: ['Sizes are in bytes', z.object({ version: count, purposes: constraints })] },
  },
  'GET /api/v1/state/data-objects': {
    summary: 'The objects that the node serves',
    answers: { 200: ['Their ids', ids] },
  },
  'GET /api/v1/state/bags/{bagId}/data-objects': {
    summary: 'The objects of one bag that the node serves',
    path: { bagId: target.bagId },
    answers: { 200: ['Their ids', ids], 400: ['This is no bag’s id', errorAnswer] },
  },
  'GET /api/v1/state/data': { summary: 'What is on the disk', answers: { 200: ['Sizes are in bytes', usageAnswer] } },
  'GET /api/v1/version': { summary: 'What this node is and offers', answers: { 200: ['It is up', versionAnswer] } },
  'GET /api/v1/status': { summary: 'The node’s buckets and chores', answers: { 200: ['It is up', statusAnswer] } },
}
