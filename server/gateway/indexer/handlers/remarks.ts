/** The chain takes any remark. One that breaks a rule here changes nothing, and an event says why. */
import type { Hex } from '#protocol/bytes.ts'
import { bytes, message, type Message } from '#protocol/metadata/message.ts'
import { ChannelModeratorRemarked, ChannelOwnerRemarked, MemberRemarked } from '#protocol/metadata/remarks.ts'
import { recordEvent, type RemarkResult } from '../events.ts'
import type { EventContext, Handlers } from '../handler.ts'
import { ensure, Refusal, type Action } from '../remarks/action.ts'
import { createApp, updateApp } from '../remarks/apps.ts'
import { createVideoCategory } from '../remarks/categories.ts'
import { createComment, deleteComment, editComment } from '../remarks/comments.ts'
import {
  banOrUnbanMemberFromChannel,
  moderateComment,
  pinOrUnpinComment,
  videoReactionsPreference,
} from '../remarks/moderation.ts'
import { makeChannelPayment } from '../remarks/payments.ts'
import { reactComment, reactVideo } from '../remarks/reactions.ts'

/** Of several actions in one remark, only the first in this order applies. */
const MEMBER_ACTIONS = {
  createApp,
  updateApp,
  reactVideo,
  reactComment,
  createComment,
  editComment,
  deleteComment,
  createVideoCategory,
  makeChannelPayment,
}
const OWNER_ACTIONS = { pinOrUnpinComment, banOrUnbanMemberFromChannel, videoReactionsPreference, moderateComment }

/** Tributary's own remarks have their own handlers. */
const Extension = message('Extension', { extension: [1000, bytes, 'required'] })

type Actions<Context, Remark> = { [K in keyof Remark]?: Action<Context, Remark[K]> }

async function applyRemark<Context extends EventContext, Remark>(
  context: Context,
  [type, actions]: [Message<Remark>, NoInfer<Actions<Context, Remark>>],
  msg: Hex,
): Promise<void> {
  const remark = type.decode(msg)
  const name = (Object.keys(actions) as (keyof Remark)[]).find((key) => remark?.[key])
  if (!name && Extension.decode(msg)) return

  let result: RemarkResult
  try {
    ensure(remark, 'Could not decode the metadata')
    ensure(name, 'Unsupported remark action')
    const action = actions[name] as Action<Context, object>
    result = (await action(context, remark[name] as object)) ?? { isTypeOf: 'MetaprotocolTransactionResultOK' }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    result = { isTypeOf: 'MetaprotocolTransactionResultFailed', errorMessage: error.message }
  }
  await recordEvent(context, { isTypeOf: 'MetaprotocolTransactionStatusEventData', result })
}

export const remarkHandlers: Handlers = {
  'members.MemberRemarked': (context, { memberId, msg, payment }) =>
    applyRemark({ ...context, memberId: String(memberId), payment }, [MemberRemarked, MEMBER_ACTIONS], msg),

  'content.ChannelOwnerRemarked': (context, { channelId, msg }) =>
    applyRemark({ ...context, channelId: String(channelId) }, [ChannelOwnerRemarked, OWNER_ACTIONS], msg),

  'content.ChannelAgentRemarked': (context, { channelId, msg }) =>
    applyRemark({ ...context, channelId: String(channelId) }, [ChannelModeratorRemarked, { moderateComment }], msg),
}
