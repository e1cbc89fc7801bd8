import type { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { recordEvent } from '../events.ts'
import { add, find } from '../rows.ts'
import { ensure, type Action, type MemberContext } from './action.ts'

/** The account that was paid says which channel is meant. A video of another channel is ignored. */
export const makeChannelPayment: Action<MemberContext, MemberRemarked['makeChannelPayment']> = async (
  context,
  message,
) => {
  const { db, memberId, payment } = context
  ensure(payment, 'The remark came without a payment.')
  const [account, amount] = payment
  const channel = await db.selectFrom('Channel').select('id').where('rewardAccount', '=', account).executeTakeFirst()
  ensure(channel, 'The account that was paid belongs to no channel.')
  const video = message.videoId === undefined ? undefined : await find(db, 'Video', message.videoId)
  const videoId = video?.channelId === channel.id ? video.id : undefined

  await add(db, 'Channel', channel.id, 'cumulativeRevenue', amount)
  await recordEvent(
    context,
    {
      isTypeOf: 'ChannelPaymentMadeEventData',
      payer: memberId,
      payeeChannel: channel.id,
      amount: String(amount),
      rationale: message.rationale || null,
      paymentContext: videoId
        ? { isTypeOf: 'PaymentContextVideo', video: videoId }
        : { isTypeOf: 'PaymentContextChannel', channel: channel.id },
    },
    { channelId: channel.id, videoId },
  )
  return { isTypeOf: 'MetaprotocolTransactionResultChannelPaid', channelPaid: channel.id }
}
