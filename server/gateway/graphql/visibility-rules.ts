/** What is hidden, and from whom. `visibility.ts` applies it. */
import { sql, type RawBuilder } from 'kysely'
import type { EntityName } from '../entities/entities.ts'

export interface Viewer {
  /** An owner sees what is theirs. */
  memberId: string | null
  seesHiddenContent: boolean
  seesHiddenForum: boolean
}

type Condition = RawBuilder<boolean>

/** A condition on the row under that alias. Null if it holds for every row. */
type Test = (row: string, viewer: Viewer) => Condition | null

interface Rule {
  /** Relations that hide this row when what they point to is hidden. */
  hangsOn?: string[]
  /** Relations to rows that hang on this one and on nothing else. */
  owns?: string[]
  shownIf?: Test
  /** For a row that keeps its place: what these columns read as, unless the test holds. */
  masked?: { unless: Test; columns: Record<string, string> }
}

const shownUnlessHidden =
  (seesAll: 'seesHiddenContent' | 'seesHiddenForum') =>
  (isPublic: (row: string) => Condition, isOwn: (row: string, memberId: string) => Condition): Test =>
  (row, { memberId, [seesAll]: isReviewer }) => {
    if (isReviewer) return null
    return memberId === null ? isPublic(row) : sql`(${isPublic(row)}) or ${isOwn(row, memberId)}`
  }

const [inContent, inForum] = [shownUnlessHidden('seesHiddenContent'), shownUnlessHidden('seesHiddenForum')]

const isAuthor = (row: string, memberId: string): Condition => sql`${sql.id(row, 'authorId')} = ${memberId}`

const isLeftAlone = (row: string): Condition =>
  sql`not ${sql.id(row, 'isCensored')} and not ${sql.id(row, 'isExcluded')}`

const channelsOf = (memberId: string): RawBuilder<unknown> =>
  sql`select id from channel where owner_member_id = ${memberId}`

const hasOpenText = inContent((row) => sql`not ${sql.id(row, 'isExcluded')}`, isAuthor)

const isOpenThread = (row: string, column: string): Condition =>
  sql`(select not is_concealed from forum_thread holder where holder.id = ${sql.id(row, column)})`

/** For what holds words of others than the viewer, who may see the thread itself. */
const inOpenThread =
  (column: string): Test =>
  (row, { seesHiddenForum }) =>
    seesHiddenForum ? null : isOpenThread(row, column)

const PUBLIC: Rule = {}

/** Every entity must be listed, so that a new one cannot be public by oversight. */
export const RULES: Record<EntityName, Rule> = {
  Channel: {
    owns: ['avatarPhoto', 'coverPhoto'],
    shownIf: inContent(isLeftAlone, (row, memberId) => sql`${sql.id(row, 'ownerMemberId')} = ${memberId}`),
  },
  VideoCategory: {
    shownIf: inContent(
      (row) => sql`${sql.id(row, 'isSupported')}`,
      (row, memberId) =>
        sql`${sql.id(row, 'id')} in (select category_id from video where channel_id in (${channelsOf(memberId)}))`,
    ),
  },
  Video: {
    hangsOn: ['channel'],
    owns: ['media', 'thumbnailPhoto'],
    shownIf: inContent(
      (row) => sql`${isLeftAlone(row)}
        and coalesce(${sql.id(row, 'categoryId')}, '') <> all (array(select category_id from category_support where not is_supported))`,
      (row, memberId) => sql`${sql.id(row, 'channelId')} in (${channelsOf(memberId)})`,
    ),
  },
  VideoMediaMetadata: { hangsOn: ['video'] },
  License: { hangsOn: ['video'] },
  VideoSubtitle: { hangsOn: ['video'] },
  VideoMediaEncoding: { hangsOn: ['video'] },
  VideoReaction: { hangsOn: ['video'] },
  Comment: { hangsOn: ['video'], masked: { unless: hasOpenText, columns: { text: '', status: 'MODERATED' } } },
  CommentReaction: { hangsOn: ['video'] },
  BannedMember: { hangsOn: ['channel'] },
  Collaborator: { hangsOn: ['channel'] },
  Event: {
    hangsOn: ['channel', 'video'],
    // These hold a comment's texts.
    shownIf(row, viewer) {
      const isOpen = hasOpenText('said', viewer)
      return (
        isOpen &&
        sql`not exists (select from comment said where said.id = ${sql.id(row, 'data')} ->> 'comment' and not (${isOpen}))`
      )
    },
  },
  StorageDataObject: { hangsOn: ['channel', 'video'] },
  DirectoryEntity: {
    shownIf: inContent(
      (row) => sql`not ${sql.id(row, 'isHidden')}`,
      (row, memberId) => sql`${sql.id(row, 'controllerMemberId')} = ${memberId}`,
    ),
  },
  DirectoryChange: { hangsOn: ['entity'] },

  // Whoever has written in a hidden thread keeps its title and their own posts, to take their deposits back.
  ForumThread: {
    shownIf: inForum(
      (row) => sql`not ${sql.id(row, 'isConcealed')}`,
      (row, memberId) => sql`${sql.id(row, 'id')} in (select thread_id from forum_post where author_id = ${memberId})`,
    ),
  },
  // A removed post stays as a marker. Its words are gone from the index.
  ForumPost: {
    shownIf: inForum((row) => sql`${sql.id(row, 'isVisible')} or ${isOpenThread(row, 'threadId')}`, isAuthor),
  },
  ForumPoll: { shownIf: inOpenThread('id') },
  ThreadCreatedEvent: { shownIf: inOpenThread('threadId') },
  ForumThreadTag: {
    shownIf: (row, { seesHiddenForum }) => (seesHiddenForum ? null : sql`${sql.id(row, 'visibleThreadsCount')} > 0`),
  },
  ForumThreadTagging: { hangsOn: ['thread', 'tag'] },
  ForumPollOption: { hangsOn: ['poll'] },
  ForumPollVote: { hangsOn: ['poll'] },
  ForumPostReaction: { hangsOn: ['post'] },
  ForumPostReactionCount: { hangsOn: ['post'] },
  PostAddedEvent: { hangsOn: ['post'] },
  PostTextUpdatedEvent: { hangsOn: ['post'] },
  PostModeratedEvent: { hangsOn: ['post'] },
  ThreadModeratedEvent: { hangsOn: ['thread'] },
  ForumModeration: { hangsOn: ['thread'] },

  Membership: PUBLIC,
  MemberMetadata: PUBLIC,
  MembershipExternalResource: PUBLIC,
  App: PUBLIC,
  ChannelVisibilitySetByModeratorEvent: PUBLIC,
  VideoVisibilitySetByModeratorEvent: PUBLIC,
  ContentModeration: PUBLIC,
  StorageBag: PUBLIC,
  StorageBucket: PUBLIC,
  StorageBucketOperatorMetadata: PUBLIC,
  StorageBucketBag: PUBLIC,
  DistributionBucketFamily: PUBLIC,
  DistributionBucketFamilyMetadata: PUBLIC,
  DistributionBucket: PUBLIC,
  DistributionBucketOperator: PUBLIC,
  DistributionBucketOperatorMetadata: PUBLIC,
  DistributionBucketBag: PUBLIC,
  ForumCategory: PUBLIC,
  ForumCategoryModerator: PUBLIC,
  WorkingGroup: PUBLIC,
  Worker: PUBLIC,
  WorkingGroupOpening: PUBLIC,
  WorkingGroupOpeningMetadata: PUBLIC,
  ApplicationFormQuestion: PUBLIC,
  WorkingGroupApplication: PUBLIC,
  ApplicationFormQuestionAnswer: PUBLIC,
  WorkingGroupMetadata: PUBLIC,
  UpcomingWorkingGroupOpening: PUBLIC,
  OpeningPolicy: PUBLIC,
  SlashNotice: PUBLIC,
  RewardPaidEvent: PUBLIC,
  NewMissedRewardLevelReachedEvent: PUBLIC,
  WorkerRewardAmountUpdatedEvent: PUBLIC,
  StakeIncreasedEvent: PUBLIC,
  StakeDecreasedEvent: PUBLIC,
  StakeSlashedEvent: PUBLIC,
  WorkerStartedLeavingEvent: PUBLIC,
  WorkerExitedEvent: PUBLIC,
  TerminatedWorkerEvent: PUBLIC,
  BudgetSpendingEvent: PUBLIC,
  BudgetFundedEvent: PUBLIC,
  DirectoryClass: PUBLIC,
  DirectoryGroup: PUBLIC,
  DirectoryVoucher: PUBLIC,
  DirectoryRemark: PUBLIC,
}
