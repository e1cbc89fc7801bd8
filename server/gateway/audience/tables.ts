import type { Generated } from 'kysely'

/** What viewers do here and not on chain. These refer to entities by id only, so they outlive a rebuild of the index. */
export interface AudienceTables {
  /** Counts by day in UTC, which say nothing of who watched. */
  dailyViews: { videoId: string; channelId: string; day: string; views: number }
  /** Who has been counted lately, until they may be counted again. */
  recentView: { visitorIdHash: string; videoId: string; viewedAt: Date }
  channelFollow: { accountId: string; channelId: string; followedAt: Generated<Date> }
  watchProgress: { accountId: string; videoId: string; position: number; watchedAt: Date }
  /** At most one row. */
  featuredVideo: { videoId: string; title: string; posterUrl: string; cutUrl: string; activatedAt: Generated<Date> }
}

/** Part of the database's first format (`db/migrations.ts`). */
export const AUDIENCE_TABLES = [
  `create table daily_views (
      video_id text not null,
      channel_id text not null,
      day date not null,
      views integer not null,
      primary key (video_id, day)
    )`,
  `create index on daily_views (channel_id, day)`,
  `create index on daily_views (day)`,
  `create table recent_view (
      visitor_id_hash text not null references visitor on update cascade on delete cascade,
      video_id text not null,
      viewed_at timestamptz not null,
      primary key (visitor_id_hash, video_id)
    )`,
  `create index on recent_view (viewed_at)`,
  `create table channel_follow (
      account_id text not null references account on delete cascade,
      channel_id text not null,
      followed_at timestamptz not null default now(),
      primary key (account_id, channel_id)
    )`,
  `create index on channel_follow (channel_id)`,
  // A trigger keeps the count, because follows also go when their account is deleted.
  `create function count_follow() returns trigger language plpgsql as $$ begin
      update channel set follows_num = follows_num + (case tg_op when 'INSERT' then 1 else -1 end)
        where id = coalesce(new.channel_id, old.channel_id);
      return null;
    end $$`,
  `create trigger count_follow after insert or delete on channel_follow for each row execute function count_follow()`,
  `create table watch_progress (
      account_id text not null references account on delete cascade,
      video_id text not null,
      position double precision not null,
      watched_at timestamptz not null,
      primary key (account_id, video_id)
    )`,
  `create index on watch_progress (account_id, watched_at)`,
  `create table featured_video (
      video_id text not null,
      title text not null,
      poster_url text not null,
      cut_url text not null,
      activated_at timestamptz not null default now()
    )`,
  `create unique index on featured_video ((true))`,
]
