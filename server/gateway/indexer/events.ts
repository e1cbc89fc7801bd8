import type { Insertable } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { eventId } from '#protocol/ids.ts'
import type { Tables } from '../db/tables.ts'
import type { EventContext } from './handler.ts'
import { find, insert } from './rows.ts'

type EventRow = Insertable<Tables['Event']>
type Data = EventRow['data']

export type RemarkResult = Extract<Data, { isTypeOf: 'MetaprotocolTransactionStatusEventData' }>['result']

/** `subject` is what the event is hidden and deleted with. A chain event gives at most one event of each type. */
export const recordEvent = (
  { db, block, time, index, transaction }: EventContext,
  data: Data,
  subject: Pick<EventRow, 'videoId' | 'channelId'> = {},
): Promise<void> =>
  insert(db, 'Event', {
    id: `${eventId(block, index)}-${data.isTypeOf.replace('EventData', '')}`,
    timestamp: time,
    inBlock: block,
    indexInBlock: index,
    inExtrinsic: transaction,
    data,
    ...subject,
  })

/** What the events of hiding a video and of hiding a channel have in common. */
export const visibilityChange = ({ block, time, index }: EventContext, isHidden: boolean, rationale: Hex) => ({
  id: `OLYMPIA-${eventId(block, index)}`,
  createdAt: time,
  inBlock: block,
  indexInBlock: index,
  isHidden,
  rationale: hexToText(rationale),
})

/** What came of the remark that is being handled, for the areas that read it afterwards. */
export async function remarkResult({ db, block, index }: EventContext): Promise<RemarkResult | null> {
  const data = (await find(db, 'Event', `${eventId(block, index)}-MetaprotocolTransactionStatus`))?.data
  return data?.isTypeOf === 'MetaprotocolTransactionStatusEventData' ? data.result : null
}
