import {
  bool,
  bytes,
  hash,
  map,
  option,
  set,
  struct,
  u32,
  u64,
  u128,
  unit,
  variants,
  type Value,
} from '../../scale/types.ts'
import { constant, pallet, stored } from '../pallet.ts'
import { bond } from './bond.ts'

const actor = variants('PrivilegedActor', { Lead: unit, Moderator: u64 })
export type ForumActor = Value<typeof actor>

const category = struct('Category', {
  titleHash: hash,
  descriptionHash: hash,
  archived: bool,
  numDirectSubcategories: u32,
  numDirectThreads: u32,
  numDirectModerators: u32,
  parentCategoryId: option(u64),
  stickyThreadIds: set(u64),
})
export type Category = Value<typeof category>

const thread = struct('Thread', { categoryId: u64, authorId: u64, cleanupPayOff: bond, numberOfEditablePosts: u64 })
export type Thread = Value<typeof thread>

const post = struct('Post', { threadId: u64, textHash: hash, authorId: u64, cleanupPayOff: bond, lastEdited: u32 })
export type Post = Value<typeof post>

/** The posts to delete, each with whether to hide it too. */
const posts = map(struct('ExtendedPostIdObject', { categoryId: u64, threadId: u64, postId: u64 }), bool)

const inThread = { forumUserId: u64, categoryId: u64, threadId: u64 }
const newCategory = { parentCategoryId: option(u64), title: bytes, description: bytes }
const moderatorUpdate = { moderatorId: u64, categoryId: u64, newValue: bool }

export const forum = pallet({
  index: 22,
  storagePrefix: 'Forum_1_1',
  calls: {
    updateCategoryMembershipOfModerator: [0, moderatorUpdate],
    createCategory: [1, newCategory],
    updateCategoryArchivalStatus: [2, { actor, categoryId: u64, newArchivalStatus: bool }],
    updateCategoryTitle: [3, { actor, categoryId: u64, title: bytes }],
    updateCategoryDescription: [4, { actor, categoryId: u64, description: bytes }],
    deleteCategory: [5, { actor, categoryId: u64 }],
    createThread: [6, { forumUserId: u64, categoryId: u64, metadata: bytes, text: bytes }],
    editThreadMetadata: [7, { ...inThread, newMetadata: bytes }],
    deleteThread: [8, { ...inThread, hide: bool }],
    moveThreadToCategory: [9, { actor, categoryId: u64, threadId: u64, newCategoryId: u64 }],
    moderateThread: [10, { actor, categoryId: u64, threadId: u64, rationale: bytes }],
    addPost: [11, { ...inThread, text: bytes, editable: bool }],
    editPostText: [12, { ...inThread, postId: u64, newText: bytes }],
    moderatePost: [13, { actor, categoryId: u64, threadId: u64, postId: u64, rationale: bytes }],
    deletePosts: [14, { forumUserId: u64, posts, rationale: bytes }],
    setStickiedThreads: [15, { actor, categoryId: u64, stickiedIds: set(u64) }],
  },
  events: {
    CategoryCreated: [0, { categoryId: u64, ...newCategory }],
    CategoryArchivalStatusUpdated: [1, { categoryId: u64, newArchivalStatus: bool, actor }],
    CategoryTitleUpdated: [2, { categoryId: u64, titleHash: hash, actor }],
    CategoryDescriptionUpdated: [3, { categoryId: u64, descriptionHash: hash, actor }],
    CategoryDeleted: [4, { categoryId: u64, actor }],
    ThreadCreated: [5, { categoryId: u64, threadId: u64, postId: u64, forumUserId: u64, metadata: bytes, text: bytes }],
    ThreadModerated: [6, { threadId: u64, rationale: bytes, actor, categoryId: u64 }],
    ThreadMetadataUpdated: [8, { threadId: u64, forumUserId: u64, categoryId: u64, newMetadata: bytes }],
    ThreadDeleted: [9, { threadId: u64, forumUserId: u64, categoryId: u64, hide: bool }],
    ThreadMoved: [10, { threadId: u64, newCategoryId: u64, actor, categoryId: u64 }],
    PostAdded: [11, { postId: u64, ...inThread, text: bytes, editable: bool }],
    PostModerated: [12, { postId: u64, rationale: bytes, actor, categoryId: u64, threadId: u64 }],
    PostDeleted: [13, { rationale: bytes, forumUserId: u64, posts }],
    PostTextUpdated: [14, { postId: u64, ...inThread, newText: bytes }],
    CategoryStickyThreadUpdate: [15, { categoryId: u64, stickiedIds: set(u64), actor }],
    CategoryMembershipOfModeratorUpdated: [16, moderatorUpdate],
  },
  errors: {
    OriginNotForumLead: 1,
    ForumUserIdNotMatchAccount: 2,
    ModeratorIdNotMatchAccount: 3,
    AccountDoesNotMatchThreadAuthor: 4,
    ThreadDoesNotExist: 5,
    ModeratorModerateOriginCategory: 6,
    ModeratorModerateDestinationCategory: 7,
    ThreadMoveInvalid: 8,
    InsufficientBalanceForThreadCreation: 10,
    CannotDeleteThreadWithOutstandingPosts: 11,
    PostDoesNotExist: 12,
    AccountDoesNotMatchPostAuthor: 13,
    InsufficientBalanceForPost: 14,
    CategoryNotBeingUpdated: 15,
    AncestorCategoryImmutable: 16,
    MaxValidCategoryDepthExceeded: 17,
    CategoryDoesNotExist: 18,
    CategoryModeratorDoesNotExist: 19,
    CategoryNotEmptyThreads: 20,
    CategoryNotEmptyCategories: 21,
    ModeratorCantDeleteCategory: 22,
    ModeratorCantUpdateCategory: 23,
    MapSizeLimit: 24,
    MaxNumberOfStickiedThreadsExceeded: 26,
  },
  storage: {
    categoryById: stored([u64], category),
    nextCategoryId: stored([], u64),
    categoryCounter: stored([], u64),
    threadById: stored([u64, u64], thread),
    nextThreadId: stored([], u64),
    nextPostId: stored([], u64),
    categoryByModerator: stored([u64, u64], unit),
    postById: stored([u64, u64], post),
  },
  constants: {
    postDeposit: constant(u128, 1_928_887_055n),
    threadDeposit: constant(u128, 1_864_121_502n),
    maxDirectSubcategoriesInCategory: constant(u64, 10n),
    maxTotalCategories: constant(u64, 40n),
  },
})
