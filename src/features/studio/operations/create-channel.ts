import { currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { chooseBuckets } from '#client/uploads/choose-buckets.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { createChannelCall } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { hashedOf } from '../files.ts'
import { planNewChannel, type ChannelContent } from '../plans.ts'
import { asIfAttributed, attributed } from './attribute.ts'
import { deliverFiles, prepareFiles } from './prepare-files.ts'

export const buildChannel =
  (content: ChannelContent, attribute = asIfAttributed): Build =>
  async ({ memberId, chain }) => {
    const { metadata, files } = planNewChannel(content)
    const buckets = await chooseBuckets(await chain.read('storage.dynamicBagCreationPolicies', 'Channel'))
    return createChannelCall(chain.read, { memberId, metadata, files: files.map(hashedOf), attribute, ...buckets })
  }

export async function createChannel(content: ChannelContent, report: Report): Promise<void> {
  const files = await prepareFiles(planNewChannel(content))
  const { events } = await runTransaction(
    report,
    buildChannel(content, attributed('CREATE_CHANNEL', currentMember().id)),
  )
  const { channelId, channel } = eventNamed(events, 'content.ChannelCreated')
  deliverFiles(channelId, channel.dataObjects, files, [])
  showToast(t`Your channel is ready.`)
}
