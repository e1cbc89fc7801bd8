import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { forgetUploads } from '#client/uploads/upload-objects.ts'
import { atomically } from '#protocol/chain/call.ts'
import { deleteChannelCall } from '#protocol/editing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { filesOfChannel, idsOf } from '../files.ts'
import type { PublishedChannel } from '../plans.ts'
import { tipsOf, withdrawalCall, type Earner } from './withdraw-tips.ts'

/** Tips that are left in a deleted channel's account are lost, so they go to its owner first. */
export const buildChannelDeletion =
  (channel: Earner): Build =>
  async ({ memberId, chain }) => {
    const [deletion, tips] = await Promise.all([
      deleteChannelCall(chain.read, memberId, BigInt(channel.id)),
      tipsOf(chain.read, channel),
    ])
    return tips ? { ...deletion, call: atomically([withdrawalCall(memberId, channel, tips), deletion.call]) } : deletion
  }

export async function deleteChannel(channel: PublishedChannel, report: Report): Promise<void> {
  await runTransaction(report, buildChannelDeletion(channel))
  forgetUploads(idsOf(filesOfChannel(channel)))
  showToast(t`The channel is deleted, and its deposits are returned.`)
}
