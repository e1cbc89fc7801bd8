import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { updateChannelCall } from '#protocol/editing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { hashedOf } from '../files.ts'
import { isEmpty, planChannelEdit, type ChannelContent, type PublishedChannel } from '../plans.ts'
import { deliverFiles, prepareFiles } from './prepare-files.ts'

/** Null if nothing has changed. */
export function buildChannelEdit(channel: PublishedChannel, content: ChannelContent): Build | null {
  const plan = planChannelEdit(channel, content)
  const edit = { ...plan, files: plan.files.map(hashedOf), channelId: BigInt(channel.id) }
  return isEmpty(plan) ? null : ({ memberId, chain }) => updateChannelCall(chain.read, { memberId, ...edit })
}

export async function editChannel(channel: PublishedChannel, content: ChannelContent, report: Report): Promise<void> {
  const [build, plan] = [buildChannelEdit(channel, content), planChannelEdit(channel, content)]
  if (!build) return showToast(t`Nothing was changed.`, 'info')
  const files = await prepareFiles(plan, BigInt(channel.id))
  const { events } = await runTransaction(report, build)
  deliverFiles(BigInt(channel.id), eventNamed(events, 'content.ChannelUpdated').objectIds, files, plan.removed)
  showToast(t`Your changes are saved.`)
}
