import { expect, it } from 'vitest'
import { subjectOf } from './links.ts'

it.each([
  [' https://example.test/video/12?t=30#top ', { type: 'Video', id: '12' }],
  ['/embed/12', { type: 'Video', id: '12' }],
  ['example.test/channel/3/', { type: 'Channel', id: '3' }],
  ['/video/12?t=1&comment=METAPROTOCOL-OLYMPIA-9-2', { type: 'Comment', id: 'METAPROTOCOL-OLYMPIA-9-2' }],
  ['/forum/thread/12', null],
  ['/video/12x', null],
  ['12', null],
])('reads %j', (link, subject) => expect(subjectOf(link)).toEqual(subject))
