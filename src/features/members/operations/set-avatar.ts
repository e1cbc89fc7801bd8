import { avatars } from '#client/pictures/member-avatar.tsx'
import { objectOf } from '#client/pictures/reference.ts'
import { deletePictureCall, pictureTransaction, storePicture } from '#client/pictures/store-picture.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { avatarOf, type MemberProfile } from '../profile.ts'

/** About as long as the address that a picture will get. */
const SOME_ADDRESS = 'x'.repeat(64)

/** Points the profile at a picture, or with '' at none, and deletes the one before to get its deposit back. */
export const avatarTransaction =
  (profile: MemberProfile, avatarUri: string): Build =>
  async (sender) => {
    const metadata = MembershipMetadata.encode({ avatarUri })
    const update = call('members.updateProfile', { memberId: sender.memberId, handle: null, metadata })
    const before = avatarOf(profile)
    const deletion = objectOf(before) !== objectOf(avatarUri) && (await deletePictureCall(sender, before))
    return deletion ? { call: atomically([update, deletion.call]), refund: deletion.refund } : { call: update }
  }

/** Both steps of `setAvatar` as one, for showing their cost. They cannot be sent so: the first gives the address. */
export const avatarCost =
  (profile: MemberProfile, picture: Blob): Build =>
  async (sender) => {
    const [storing, setting] = await Promise.all([
      pictureTransaction(picture)(sender),
      avatarTransaction(profile, SOME_ADDRESS)(sender),
    ])
    return { ...storing, call: atomically([storing.call, setting.call]), refund: setting.refund }
  }

export async function setAvatar(profile: MemberProfile, picture: Blob | null, report: Report): Promise<void> {
  const avatarUri = picture ? await storePicture(picture, report) : ''
  await runTransaction(report, avatarTransaction(profile, avatarUri))
  avatars.set(profile.handle, avatarUri || null)
  showToast(picture ? t`Your picture is saved.` : t`Your picture is removed.`)
}
