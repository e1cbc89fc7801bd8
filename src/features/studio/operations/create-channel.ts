import { currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { chooseBuckets } from '#client/uploads/choose-buckets.ts'
import { chain } from '#client/workers.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { createChannelCall } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { hashedOf } from '../files.ts'
import { planNewChannel, type ChannelContent } from '../plans.ts'
import { asIfAttributed, attributed } from './attribute.ts'
import { deliverFiles, prepareFiles } from './prepare-files.ts'

const bucketsForChannel = async (): ReturnType<typeof chooseBuckets> =>
  chooseBuckets(await (await chain.open()).read('storage.dynamicBagCreationPolicies', 'Channel'))

export const buildChannel =
  (content: ChannelContent, attribute = asIfAttributed, chosen?: Awaited<ReturnType<typeof chooseBuckets>>): Build =>
  async ({ memberId, chain: { read } }) => {
    const { metadata, files } = planNewChannel(content)
    const buckets = chosen ?? (await bucketsForChannel())
    return createChannelCall(read, { memberId, metadata, files: files.map(hashedOf), attribute, ...buckets })
  }

export async function createChannel(content: ChannelContent, report: Report): Promise<void> {
  const buckets = await bucketsForChannel()
  const files = await prepareFiles(planNewChannel(content), buckets)
  const { events } = await runTransaction(
    report,
    buildChannel(content, attributed('CREATE_CHANNEL', currentMember().id), buckets),
  )
  const { channelId, channel } = eventNamed(events, 'content.ChannelCreated')
  deliverFiles(channelId, channel.dataObjects, files, [])
  showToast(t`Your channel is ready.`)
}
