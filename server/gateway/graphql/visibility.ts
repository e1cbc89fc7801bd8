/** Who sees which rows. Every read of an entity, filters and ordering through relations included, passes through here. */
import { sql, type RawBuilder } from 'kysely'
import { entities, type EntityName } from '../entities/entities.ts'
import { columnOf } from '../entities/entity.ts'

export interface Viewer {
  /** An owner sees what is theirs. */
  memberId: string | null
  seesHiddenContent: boolean
  seesHiddenForum: boolean
}

export const VISITOR: Viewer = { memberId: null, seesHiddenContent: false, seesHiddenForum: false }

export type Condition = RawBuilder<boolean>

/** A condition on the row under that alias. Null if it holds for every row. */
type Test = (row: string, viewer: Viewer) => Condition | null

interface Rule {
  /** Relations that hide this row when what they point to is hidden. */
  hangsOn?: string[]
  shownIf?: Test
  /** For a row that keeps its place: what these columns read as, unless the test holds. */
  masked?: { unless: Test; columns: Record<string, string> }
}

/** The last condition is asked only of members, so that a visitor's queries stay short. */
const publicOrOwn =
  (isPublic: (row: string) => Condition, isOwn: (row: string, memberId: string) => Condition): Test =>
  (row, { memberId, seesHiddenContent }) => {
    if (seesHiddenContent) return null
    return memberId === null ? isPublic(row) : sql`(${isPublic(row)}) or ${isOwn(row, memberId)}`
  }

const isLeftAlone = (row: string): Condition =>
  sql`not ${sql.id(row, 'isCensored')} and not ${sql.id(row, 'isExcluded')}`

const channelsOf = (memberId: string): RawBuilder<unknown> =>
  sql`select id from channel where owner_member_id = ${memberId}`

const hasOpenText = publicOrOwn(
  (row) => sql`not ${sql.id(row, 'isExcluded')}`,
  (row, memberId) => sql`${sql.id(row, 'authorId')} = ${memberId}`,
)

const PUBLIC: Rule = {}

/** Every entity must be listed, so that a new one cannot be public by oversight. */
const RULES: Record<EntityName, Rule> = {
  Channel: {
    shownIf: publicOrOwn(isLeftAlone, (row, memberId) => sql`${sql.id(row, 'ownerMemberId')} = ${memberId}`),
  },
  VideoCategory: {
    shownIf: publicOrOwn(
      (row) => sql`${sql.id(row, 'isSupported')}`,
      (row, memberId) =>
        sql`${sql.id(row, 'id')} in (select category_id from video where channel_id in (${channelsOf(memberId)}))`,
    ),
  },
  Video: {
    hangsOn: ['channel'],
    shownIf: publicOrOwn(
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
    shownIf: publicOrOwn(
      (row) => sql`not ${sql.id(row, 'isHidden')}`,
      (row, memberId) => sql`${sql.id(row, 'controllerMemberId')} = ${memberId}`,
    ),
  },
  DirectoryChange: { hangsOn: ['entity'] },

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
  DirectoryClass: PUBLIC,
  DirectoryGroup: PUBLIC,
  DirectoryVoucher: PUBLIC,
  DirectoryRemark: PUBLIC,
}

export const allOf = (conditions: Condition[]): Condition =>
  conditions.length ? sql`(${sql.join(conditions, sql`) and (`)})` : sql`true`

function conditionsOn(viewer: Viewer, entity: EntityName, row: string): Condition[] {
  const { hangsOn = [], shownIf } = RULES[entity]
  const parentsShown = hangsOn.flatMap((name): Condition[] => {
    const field = entities[entity].fields[name]!
    const [link, parent] = [sql.id(row, columnOf(name, field)!), `${row}v`]
    const target = (field as { entity: EntityName }).entity
    const conditions = conditionsOn(viewer, target, parent)
    if (!conditions.length) return []
    const isShown = sql<boolean>`exists (select from ${sql.table(target)} ${sql.id(parent)} where ${sql.id(parent, 'id')} = ${link} and ${allOf(conditions)})`
    return [field.nullable ? sql`${link} is null or ${isShown}` : isShown]
  })
  return [shownIf?.(row, viewer) ?? [], parentsShown].flat()
}

/** `row` is the alias under which the entity's table stands in the query. */
export const visibleTo = (viewer: Viewer, entity: EntityName, row: string): Condition =>
  allOf(conditionsOn(viewer, entity, row))

/** A column as the viewer may read it, also in a filter or an ordering. */
export function columnFor(viewer: Viewer, entity: EntityName, row: string, column: string): RawBuilder<unknown> {
  const { masked } = RULES[entity]
  const mask = masked?.columns[column]
  const isOpen = mask === undefined ? null : masked!.unless(row, viewer)
  return isOpen ? sql`(case when ${isOpen} then ${sql.id(row, column)} else ${sql.lit(mask)} end)` : sql.id(row, column)
}

/** All of a row's columns, for a select list. */
export function columnsFor(viewer: Viewer, entity: EntityName, row: string): RawBuilder<unknown> {
  if (!RULES[entity].masked) return sql`${sql.id(row)}.*`
  const columns = Object.entries(entities[entity].fields).flatMap(([name, field]) => columnOf(name, field) ?? [])
  return sql.join(
    [...new Set(['id', ...columns])].map(
      (column) => sql`${columnFor(viewer, entity, row, column)} as ${sql.id(column)}`,
    ),
  )
}
