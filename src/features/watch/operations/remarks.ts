/** The chain takes any remark, and its fee. The rules are the indexer's, so they are checked here before paying. */
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { currentMember } from '#client/session.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { ChannelOwnerRemarked, MemberRemarked } from '#protocol/metadata/remarks.ts'
import { t } from '#ui/text.ts'
import { Admission } from '../queries.ts'

export const memberRemark =
  (message: MemberRemarked, payment?: { to: string; amount: bigint }): Build =>
  ({ memberId }) => ({
    call: call('members.memberRemark', {
      memberId,
      msg: MemberRemarked.encode(message),
      payment: payment ? [payment.to, payment.amount] : null,
    }),
    payment: payment?.amount,
  })

export const ownerRemark =
  (channelId: string, message: ChannelOwnerRemarked): Build =>
  () => ({
    call: call('content.channelOwnerRemark', {
      channelId: BigInt(channelId),
      msg: ChannelOwnerRemarked.encode(message),
    }),
  })

/** Why the member may not do this under the video, if they may not. */
export async function refusalFor(videoId: string, action: 'comment' | 'react'): Promise<string | undefined> {
  const ban: VariablesOf<typeof Admission>['ban'] = {
    member: { id_eq: currentMember().id },
    channel: { videos_some: { id_eq: videoId } },
  }
  const { video, bannedMembers } = await fetchQuery(Admission, { videoId, ban })
  if (!video) return t`This video is no longer available.`
  if (bannedMembers.length) return t`This channel has banned you from commenting and reacting.`
  if (action === 'comment' && !video.isCommentSectionEnabled) return t`Comments are turned off for this video.`
}

/** The check runs in the account's turn, so that what is sent in quick succession keeps its order. */
export const ifAdmitted =
  (videoId: string, action: 'comment' | 'react', build: Build): Build =>
  async (sender) => {
    const refusal = await refusalFor(videoId, action)
    if (refusal) throw new AppError('NotAdmitted', refusal)
    return build(sender)
  }
