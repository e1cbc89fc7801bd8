/** Keeps a member's picture on the storage nodes: an avatar, or an image in a post. */
import { eventNamed, eventsNamed } from '#protocol/chain/call.ts'
import { updateChannelCall } from '#protocol/editing.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { createChannelCall, type Priced } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { currentMember, type Member } from '../session.ts'
import { runTransaction, type Build, type Report, type Sender } from '../transactions/run.ts'
import { showWhenIndexed } from '../transactions/wait-for-index.ts'
import { chooseBuckets } from '../uploads/choose-buckets.ts'
import { hashFile } from '../uploads/hash-file.ts'
import { ensureTaken, type Keepers } from '../uploads/nodes.ts'
import type { PaidObject } from '../uploads/state.ts'
import { uploadObjects } from '../uploads/upload-objects.ts'
import { isPictureChannel, PICTURE_CHANNEL } from './picture-channel.ts'
import { OwnChannels, PictureFiles } from './queries.ts'
import { objectOf } from './reference.ts'

const bagOf = (channelId: bigint): string => formatBagId(channelBag(channelId))

/** The member's channels that can hold pictures, best first. A hidden channel's files are not delivered. */
async function channelsOf({ id }: Member): Promise<{ id: bigint; artwork: (string | undefined)[] }[]> {
  const { channels } = await fetchQuery(OwnChannels, {
    where: { ownerMember: { id_eq: id }, isCensored_eq: false, isExcluded_eq: false },
  })
  return channels
    .toSorted((a, b) => Number(isPictureChannel(b)) - Number(isPictureChannel(a)))
    .map(({ id, avatarPhoto, coverPhoto }) => ({ id: BigInt(id), artwork: [avatarPhoto?.id, coverPhoto?.id] }))
}

/** The transaction that `storePicture` sends, for showing its cost. */
export const pictureTransaction =
  (picture: Blob, check?: (keepers: Keepers) => Promise<void>): Build =>
  async ({ member, memberId, chain }) => {
    const [file, [channel]] = await Promise.all([hashFile(picture), channelsOf(member)])
    const files = [file]
    if (channel) {
      await check?.({ bagId: bagOf(channel.id) })
      return updateChannelCall(chain.read, { memberId, channelId: channel.id, files })
    }
    const buckets = await chooseBuckets(await chain.read('storage.dynamicBagCreationPolicies', 'Channel'))
    await check?.(buckets)
    return createChannelCall(chain.read, { memberId, metadata: PICTURE_CHANNEL, files, ...buckets })
  }

/** An object with the same bytes that the member has paid for already, as after an upload that failed. */
async function findPaid(picture: Blob): Promise<PaidObject | undefined> {
  const [{ hash }, channels] = await Promise.all([hashFile(picture), channelsOf(currentMember())])
  const where = { ipfsHash_eq: hash, storageBag: { id_in: channels.map(({ id }) => bagOf(id)) } }
  const [file] = (await fetchQuery(PictureFiles, { where, limit: 1 })).storageDataObjects
  return file && { objectId: file.id, bagId: file.storageBag.id }
}

async function payFor(picture: Blob, report: Report): Promise<PaidObject> {
  const build = pictureTransaction(picture, (keepers) => ensureTaken(keepers, [{ file: picture, purpose: 'picture' }]))
  const { events, block } = await runTransaction(report, build)
  await showWhenIndexed(block.number)
  const [created] = eventsNamed(events, 'content.ChannelCreated')
  const { channelId, objectIds } = created
    ? { channelId: created.channelId, objectIds: created.channel.dataObjects }
    : eventNamed(events, 'content.ChannelUpdated')
  return { objectId: String([...objectIds][0]), bagId: bagOf(channelId) }
}

/** Resolves, once the picture can be loaded, to its address. A second try with the same picture costs nothing. */
export async function storePicture(picture: Blob, report: Report): Promise<string> {
  report(t`Preparing…`)
  const object = (await findPaid(picture)) ?? (await payFor(picture, report))
  report(t`Uploading…`)
  await uploadObjects([{ ...object, file: picture, purpose: 'picture' }])
  const { storageDataObjects } = await fetchQuery(PictureFiles, { where: { id_eq: object.objectId }, limit: 1 })
  const url = storageDataObjects[0]?.resolvedUrls[0]
  if (!url)
    throw new AppError(
      'NoDistributor',
      t`The picture is stored, but no node delivers it at the moment. Try again later.`,
    )
  return url
}

/** The call that deletes a picture and returns its deposit. Null unless it is the member's own, and no channel's artwork. */
export async function deletePictureCall(
  { member, memberId, chain }: Sender,
  uri: string | null,
): Promise<Priced | null> {
  const objectId = objectOf(uri)
  if (!objectId) return null
  for (const { id: channelId, artwork } of await channelsOf(member)) {
    const { dataObjects } = await chain.read('content.channelById', channelId)
    if (dataObjects.has(BigInt(objectId)) && !artwork.includes(objectId))
      return updateChannelCall(chain.read, { memberId, channelId, removed: [BigInt(objectId)] })
  }
  return null
}
