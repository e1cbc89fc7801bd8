import { expect, test } from 'vitest'
import { categoryRights, postRights, threadRights } from './rights.ts'

const node = (id: string, parentId: string | null, fields = {}) => ({
  id,
  parentId,
  isArchived: false,
  isHidden: false,
  moderatorIds: [],
  ...fields,
})
const MINE = { moderatorIds: ['mod'] }
const tree = [
  node('theirs', null),
  node('mine', null, MINE),
  node('under mine', 'mine'),
  node('my archive', 'mine', { isArchived: true }),
  node('their archive', null, { isArchived: true }),
  node('mine in their archive', 'their archive', MINE),
]

const VIEWERS = {
  author: { tree, memberId: 'ann' },
  moderator: { tree, memberId: 'mod', role: { id: 'mod', isLead: false } },
  lead: { tree, memberId: 'lead', role: { id: 'lead', isLead: true } },
}
const granted = (rights: object) =>
  Object.keys(rights)
    .filter((name) => rights[name])
    .join(' ')
const author = { id: 'ann' }

test.each([
  ['author', 'Active', 'theirs', 'change'],
  ['author', 'Locked', 'theirs', ''],
  ['author', 'Active', 'mine in their archive', ''],
  ['moderator', 'Active', 'theirs', ''],
  ['moderator', 'Active', 'under mine', 'moderate'],
  ['moderator', 'Active', 'my archive', 'moderate'],
  ['moderator', 'Active', 'mine in their archive', ''],
  ['moderator', 'Locked', 'mine in their archive', 'moderate'],
  ['lead', 'Active', 'mine in their archive', 'moderate'],
])('the %s, with a post that is %s in “%s”, may: %s', (who, status, categoryId, rights) => {
  expect(granted(postRights(VIEWERS[who], { author, status: { __typename: `PostStatus${status}` } }, categoryId))).toBe(
    rights,
  )
})

test.each([
  ['author', 'Active', 'theirs', {}, 'edit delete'],
  ['author', 'Active', 'theirs', { hasOthersEditablePosts: true }, 'edit'],
  ['author', 'Locked', 'theirs', {}, ''],
  ['author', 'Active', 'my archive', {}, ''],
  ['moderator', 'Active', 'theirs', {}, ''],
  ['moderator', 'Active', 'under mine', {}, 'pin move moderate'],
  ['moderator', 'Active', 'under mine', { pinnedCount: 20 }, 'move moderate'],
  ['moderator', 'Active', 'mine in their archive', {}, 'pin move'],
  ['moderator', 'Locked', 'mine', {}, ''],
])('the %s, with a thread that is %s in “%s” and %j, may: %s', (who, status, id, facts, rights) => {
  const thread = { author, isSticky: false, category: { id }, status: { __typename: `ThreadStatus${status}` } }
  expect(
    granted(
      threadRights(VIEWERS[who], thread, {
        hasEditablePosts: true,
        hasOthersEditablePosts: false,
        pinnedCount: 0,
        ...facts,
      }),
    ),
  ).toBe(rights)
})

test.each([
  ['moderator', 'theirs', false, ''],
  ['moderator', 'mine in their archive', false, 'archive'],
  ['moderator', 'under mine', false, 'archive delete'],
  ['moderator', 'under mine', true, 'archive'],
  ['lead', 'theirs', false, 'archive addChild assign delete'],
  ['lead', 'their archive', false, 'archive assign'],
])('the %s, with the category “%s” (threads: %s), may: %s', (who, id, hasThreads, rights) => {
  expect(
    granted(
      categoryRights(
        VIEWERS[who],
        tree.find((each) => each.id === id),
        { hasThreads },
      ),
    ),
  ).toBe(rights)
})
