/** The queue is worked out when it is asked for: an item is in it while anything about it is open. */
import { sql, type RawBuilder } from 'kysely'
import type { Reportable } from '#protocol/curation.ts'
import type { Database } from '../db/tables.ts'
import type { Where } from '../graphql/filter.ts'
import type { Condition } from '../graphql/visibility.ts'
import type { Subject } from '../reports/reports.ts'
import { STANDING_HIDINGS } from './decisions.ts'
import { isOnDesk, type Desk } from './desk.ts'
import { recentSince } from './watched-words.ts'

export interface Case extends Subject {
  /** Null if nothing about it is open. */
  waitingSince: Date | null
  reportCount: number
  hasAppeal: boolean
  watchedPatterns: string[]
  isNewUpload: boolean
  claimantId: string | null
  claimExpiresAt: Date | null
}

const MOST_URGENT = sql`has_appeal desc, report_count desc, watched_patterns <> '{}' desc,
  case when has_appeal or report_count > 0 then waiting_since end, waiting_since desc`

export const VIEWS = {
  ALL: sql<boolean>`waiting_since is not null`,
  APPEALS: sql<boolean>`has_appeal`,
  REPORTS: sql<boolean>`report_count > 0`,
  WATCHED_WORDS: sql<boolean>`watched_patterns <> '{}'`,
  NEW_UPLOADS: sql<boolean>`is_new_upload`,
  HIDDEN: sql<boolean>`listed_at is not null`,
}

export interface Filter {
  view: keyof typeof VIEWS
  kind?: Reportable | null
  claim?: 'MINE' | 'UNCLAIMED' | null
  text?: string | null
}

/** Items with what is open about them. `listed` gives more, as `entity, subject_id, created_at`, open or not. */
const itemsWith = (listed = sql`select '' as entity, '' as subject_id, now() as created_at where false`) => sql`(
  select grouped.*, claim.member_id as claimant_id, claim.expires_at as claim_expires_at
  from (
    select entity, subject_id,
      min(created_at) filter (where cause <> 'listed') as waiting_since,
      max(created_at) filter (where cause = 'listed') as listed_at,
      count(*) filter (where cause = 'report')::integer as report_count,
      bool_or(cause = 'appeal') as has_appeal,
      array_remove(array_agg(distinct pattern), null) as watched_patterns,
      bool_or(cause = 'upload') as is_new_upload
    from (
      select entity, subject_id, created_at, 'word' as cause, pattern from watched_match where not is_settled
      union all select entity, subject_id, created_at, 'report', null from report where dismissed_at is null
      union all select entity, subject_id, appeal.created_at, 'appeal', null
        from curation_appeal appeal join curation_decision on id = decision_id where answer_id is null
      union all select 'Video', video.id, video.created_at, 'upload', null
        from video join channel on channel.id = channel_id
        where video.created_at > ${recentSince()} and not channel.is_censored
          and not exists (select from curation_decision where entity = 'Video' and subject_id = video.id)
      union all select entity, subject_id, created_at, 'listed', null from (${listed}) listed
    ) causes
    group by entity, subject_id
  ) grouped
  left join curation_claim claim
    on (claim.entity, claim.subject_id) = (grouped.entity, grouped.subject_id) and claim.expires_at > now()
) item`

function containing(entity: Reportable, text: string): Where {
  const [titled, named] = [{ title_containsInsensitive: text }, { handle_containsInsensitive: text }]
  const written = [{ text_containsInsensitive: text }, { author: named }]
  const channel = [titled, { ownerMember: named }]
  const video = [titled, { channel: { OR: channel } }]
  return {
    OR: { Video: video, Channel: channel, Comment: written, ForumPost: [...written, { thread: titled }] }[entity],
  }
}

/** The operator may have restored a comment that a curator hid. */
const stillHidden = (entity: Reportable): Where => (entity === 'Comment' ? { isExcluded_eq: true } : {})

function matching(desk: Desk, { view, kind, claim, text }: Filter): Condition {
  const conditions = [
    VIEWS[view],
    kind && sql`entity = ${kind}`,
    claim && (claim === 'MINE' ? sql`claimant_id = ${desk.memberId}` : sql`claimant_id is null`),
    isOnDesk(desk, (entity) => ({
      ...(view === 'HIDDEN' && stillHidden(entity)),
      ...(text && containing(entity, text)),
    })),
  ]
  return sql`${sql.join(conditions.filter(Boolean), sql` and `)}`
}

const run = async <Row>(db: Database, query: RawBuilder<unknown>): Promise<Row[]> =>
  (await query.execute(db)).rows as Row[]

export function listCases(db: Database, desk: Desk, filter: Filter, offset: number, limit: number): Promise<Case[]> {
  const [items, order] =
    filter.view === 'HIDDEN' ? [itemsWith(STANDING_HIDINGS), sql`listed_at desc`] : [itemsWith(), MOST_URGENT]
  return run(
    db,
    sql`select * from ${items} where ${matching(desk, filter)}
      order by ${order}, entity, length(subject_id) desc, subject_id desc limit ${limit} offset ${offset}`,
  )
}

/** Those of them that are on this desk, in the queue or not. */
export function findCases(db: Database, desk: Desk, subjects: Subject[]): Promise<Case[]> {
  const [entities, ids] = [subjects.map(({ entity }) => entity), subjects.map(({ subjectId }) => subjectId)]
  const asked = sql`select *, now() as created_at from unnest(${entities}::text[], ${ids}::text[]) asked (entity, subject_id)`
  return run(
    db,
    sql`select * from ${itemsWith(asked)}
      where subject_id = any(${ids}) and listed_at is not null and ${isOnDesk(desk)} order by entity, subject_id`,
  )
}

export async function countCases(db: Database, desk: Desk): Promise<object> {
  const { ALL: all, APPEALS: appeals, REPORTS: reports, WATCHED_WORDS: watchedWords, NEW_UPLOADS: newUploads } = VIEWS
  const counts = Object.entries({ all, appeals, reports, watchedWords, newUploads }).map(
    ([name, condition]) => sql`count(*) filter (where ${condition})::integer as ${sql.id(name)}`,
  )
  const [row] = await run<object>(db, sql`select ${sql.join(counts)} from ${itemsWith()} where ${isOnDesk(desk)}`)
  return row!
}
