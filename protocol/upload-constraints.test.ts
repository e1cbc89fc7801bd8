import { expect, test } from 'vitest'
import { findBreach } from './upload-constraints.ts'

const limit = (maximum_file_size: number) => ({ maximum_file_size })
const constraints = {
  video: { 'video/*': {} },
  thumbnail: { 'image/gif': limit(10), 'image/*': limit(100), '*/*': limit(5) },
  cover: {},
}

test.each([
  [{ purpose: 'thumbnail', type: 'image/png', size: 100 }, null],
  [{ purpose: 'thumbnail', type: 'image/png', size: 101 }, { maximumSize: 100 }],
  [{ purpose: 'thumbnail', type: 'image/gif', size: 11 }, { maximumSize: 10 }],
  [{ purpose: 'thumbnail', type: 'text/vtt', size: 6 }, { maximumSize: 5 }],
  [{ purpose: 'thumbnail', size: 100 }, null],
  [{ purpose: 'video', type: 'video/mp4', size: 1e12 }, null],
  [{ purpose: 'video', type: 'audio/ogg', size: 1 }, { allowedTypes: ['video/*'] }],
  [{ purpose: 'cover', size: 1 }, { allowedTypes: [] }],
  [{ type: 'video/mp4', size: 1000 }, null],
  [{ type: 'image/png', size: 1000 }, { maximumSize: 100 }],
])('%j breaks %j', (offer, breach) => expect(findBreach(constraints, offer)).toEqual(breach))
