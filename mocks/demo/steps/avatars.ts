import { call } from '#protocol/chain/call.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import type { Community } from './members.ts'

interface Channel {
  ownerMember: { id: string }
  avatarPhoto: { resolvedUrls: string[] } | null
}

/** Those who have a channel take its picture as their own, which needs no upload. */
export async function addAvatars({ origin, config, members }: Community): Promise<void> {
  const { channels } = await queryGraphql<{ channels: Channel[] }>(
    origin + config.contentApi,
    '{ channels { ownerMember { id } avatarPhoto { resolvedUrls } } }',
  )
  await Promise.all(
    Object.values(members).flatMap(({ id, send }) => {
      const avatarUri = channels.find(({ ownerMember }) => ownerMember.id === String(id))?.avatarPhoto?.resolvedUrls[0]
      const metadata = MembershipMetadata.encode({ avatarUri })
      return avatarUri ? send(call('members.updateProfile', { memberId: id, handle: null, metadata })) : []
    }),
  )
}
