/** Who sees which rows. Every read of an entity, filters and ordering through relations included, passes through here. */
import { sql, type RawBuilder } from 'kysely'
import { entities, type EntityName } from '../entities/entities.ts'
import { columnOf } from '../entities/entity.ts'

export interface Viewer {
  memberId: string | null
  /** A worker of the content group, or its lead. */
  isCurator: boolean
}

export const VISITOR: Viewer = { memberId: null, isCurator: false }

export type Condition = RawBuilder<boolean>

interface Rule {
  /** Relations that hide this row when what they point to is hidden. */
  hangsOn?: string[]
  shownIf?: (row: string, viewer: Viewer) => Condition
}

const PUBLIC: Rule = {}

/** Every entity must be listed, so that a new one cannot be public by oversight. */
const RULES: Record<EntityName, Rule> = {
  Channel: {
    shownIf: (row, { memberId }) =>
      sql`not ${sql.id(row, 'isCensored')} or ${sql.id(row, 'ownerMemberId')} = ${memberId}`,
  },
  Video: {
    hangsOn: ['channel'],
    shownIf: (row, { memberId }) =>
      sql`not ${sql.id(row, 'isCensored')} or ${sql.id(row, 'channelId')} in (select id from channel where owner_member_id = ${memberId})`,
  },
  VideoMediaMetadata: { hangsOn: ['video'] },
  License: { hangsOn: ['video'] },
  VideoSubtitle: { hangsOn: ['video'] },
  VideoMediaEncoding: { hangsOn: ['video'] },
  VideoReaction: { hangsOn: ['video'] },
  Comment: { hangsOn: ['video'] },
  CommentReaction: { hangsOn: ['video'] },
  BannedMember: { hangsOn: ['channel'] },
  Collaborator: { hangsOn: ['channel'] },
  Event: { hangsOn: ['channel', 'video'] },
  StorageDataObject: { hangsOn: ['channel', 'video'] },

  Membership: PUBLIC,
  MemberMetadata: PUBLIC,
  MembershipExternalResource: PUBLIC,
  App: PUBLIC,
  VideoCategory: PUBLIC,
  ChannelVisibilitySetByModeratorEvent: PUBLIC,
  VideoVisibilitySetByModeratorEvent: PUBLIC,
  StorageBag: PUBLIC,
  StorageBucket: PUBLIC,
  StorageBucketOperatorMetadata: PUBLIC,
  StorageBucketBag: PUBLIC,
  DistributionBucketFamily: PUBLIC,
  DistributionBucket: PUBLIC,
  DistributionBucketOperator: PUBLIC,
  DistributionBucketOperatorMetadata: PUBLIC,
  DistributionBucketBag: PUBLIC,
  ForumCategory: PUBLIC,
  ForumThread: PUBLIC,
  ForumPost: PUBLIC,
  ForumCategoryModerator: PUBLIC,
  ForumThreadTag: PUBLIC,
  ForumThreadTagging: PUBLIC,
  ForumPostReaction: PUBLIC,
  ForumPostReactionCount: PUBLIC,
  ForumPoll: PUBLIC,
  ForumPollOption: PUBLIC,
  ForumPollVote: PUBLIC,
  ForumModeration: PUBLIC,
  ThreadCreatedEvent: PUBLIC,
  PostAddedEvent: PUBLIC,
  PostTextUpdatedEvent: PUBLIC,
  PostModeratedEvent: PUBLIC,
  ThreadModeratedEvent: PUBLIC,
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
}

export const allOf = (conditions: Condition[]): Condition =>
  conditions.length ? sql`(${sql.join(conditions, sql`) and (`)})` : sql`true`

/** `row` is the alias under which the entity's table stands in the query. */
export function visibleTo(viewer: Viewer, entity: EntityName, row: string): Condition {
  if (viewer.isCurator) return sql`true`
  const { hangsOn = [], shownIf } = RULES[entity]
  const parentsShown = hangsOn.map((name): Condition => {
    const field = entities[entity].fields[name]!
    const [link, parent] = [sql.id(row, columnOf(name, field)!), `${row}v`]
    const target = (field as { entity: EntityName }).entity
    const isShown = sql<boolean>`exists (select from ${sql.table(target)} ${sql.id(parent)} where ${sql.id(parent, 'id')} = ${link} and ${visibleTo(viewer, target, parent)})`
    return field.nullable ? sql`${link} is null or ${isShown}` : isShown
  })
  return allOf([...(shownIf ? [shownIf(row, viewer)] : []), ...parentsShown])
}
