import { describe, expect, test } from 'vitest'
import { bool, u32, u64 } from '#protocol/scale/types.ts'
import { buildMetadata } from '#server/chain/metadata.ts'
import { createSpec } from '#server/chain/spec.ts'
import { compareMetadata } from './chain-description.ts'

const spec = createSpec()
const live = buildMetadata(spec)

/** What is reported once our description of the forum has been spoiled. */
function reported(spoil) {
  const palletList = structuredClone(spec.palletList)
  spoil(palletList.find(([name]) => name === 'forum')[1])
  return compareMetadata(buildMetadata({ ...spec, palletList }), live)
}

test('the same description conforms, and so does a part of it', () => {
  expect(reported(() => {})).toEqual([])
  expect(reported((forum) => delete forum.calls.addPost)).toEqual([])
})

describe('a difference is named', () => {
  test.each([
    ['the index of a pallet', (forum) => (forum.index = 99), /^Forum index: 99 here/],
    ['the index of a call', (forum) => (forum.calls.addPost[0] = 99), /^Forum.calls.add_post index: 99 here/],
    ['the index of an error', (forum) => (forum.errors.ThreadDoesNotExist = 99), /ThreadDoesNotExist index: 99 here/],
    ['an unknown call', (forum) => (forum.calls.shout = [99, {}]), /^Forum.calls.shout is not on the live chain/],
    ['an extra field', (forum) => (forum.calls.addPost[1].urgent = bool), /add_post: \(.*urgent\) here/],
    ['a narrower field', (forum) => (forum.calls.addPost[1].threadId = u32), /add_post.thread_id: U32 here, but U64/],
    ['a field of an event', (forum) => (forum.events.PostAdded[1].postId = u32), /PostAdded.0: U32 here, but U64/],
    ['a storage key', (forum) => (forum.storage.categoryById.keys = [u32]), /CategoryById key: U32 here, but U64/],
    [
      'a field deep in storage',
      (forum) => (forum.storage.categoryById.type.fields.archived = u64),
      /CategoryById.archived: U64 here, but Bool/,
    ],
  ])('%s', (_, spoil, expected) => {
    expect(reported(spoil)).toContainEqual(expect.stringMatching(expected))
  })

  test('a renamed field', () => {
    const rename = ({ calls: { addPost } }) => {
      addPost[1] = Object.fromEntries(
        Object.entries(addPost[1]).map(([name, type]) => [name.replace('text', 'body'), type]),
      )
    }
    expect(reported(rename)).toEqual([expect.stringMatching(/add_post: \(.*body.*\) here, but \(.*text.*\)/)])
  })
})
