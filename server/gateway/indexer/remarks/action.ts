import type { Selectable } from 'kysely'
import type { Database, Tables } from '../../db/tables.ts'
import type { RemarkResult } from '../events.ts'
import type { EventContext } from '../handler.ts'
import { find } from '../rows.ts'

/** A remark breaks a rule. Its message is shown to the sender. Actions check all their rules before they write. */
export class Refusal extends Error {
  override name = 'Refusal'
}

export function ensure(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Refusal(reason)
}

export interface MemberContext extends EventContext {
  memberId: string
  /** The chain has moved this money already, whatever becomes of the remark. */
  payment: [account: string, amount: bigint] | null
}

export interface ChannelContext extends EventContext {
  channelId: string
}

/** Applies one field of a remark. Returning nothing is plain success. */
export type Action<Context, Message> = (context: Context, message: NonNullable<Message>) => Promise<RemarkResult | void>

export type VideoRow = Selectable<Tables['Video']>
export type CommentRow = Selectable<Tables['Comment']>

export async function videoById(db: Database, id: string | bigint): Promise<VideoRow> {
  const video = await find(db, 'Video', id)
  ensure(video, 'The video does not exist.')
  return video
}

export async function visibleComment(db: Database, id: string): Promise<[CommentRow, VideoRow]> {
  const comment = await find(db, 'Comment', id)
  ensure(comment, 'The comment does not exist.')
  ensure(comment.status === 'VISIBLE', 'The comment has been removed.')
  return [comment, await videoById(db, comment.videoId)]
}

export async function ensureNotBanned({ db, memberId }: MemberContext, { channelId }: VideoRow): Promise<void> {
  ensure(!(await find(db, 'BannedMember', `${channelId}-${memberId}`)), 'You are banned from this channel.')
}

/** The name of an enum's number. The wire allows numbers that have none. */
export function optionOf<Name extends string>(options: Record<Name, number>, number: number): Name {
  const name = (Object.keys(options) as Name[]).find((key) => options[key] === number)
  ensure(name, `There is no option ${number}.`)
  return name
}
