import { queryGraphql } from '#server/service/graphql.ts'
import type { Person } from '../people.ts'
import type { Community } from './members.ts'
import { mutateAs } from './sessions.ts'

/** Whose channels each of the members who can sign in follows. */
const FOLLOWS: [follower: Person, owners: Person[]][] = [
  ['creator', ['stargazer', 'teacher']],
  ['curator', ['creator', 'teacher', 'artist']],
  ['forumLead', ['creator', 'teacher']],
]

const CHANNELS = 'query ($ids: [String!]) { channels(where: { ownerMember: { id_in: $ids } }) { id } }'
const FOLLOW = 'mutation ($id: String!) { followChannel(channelId: $id) { added } }'

export async function addFollows(community: Community): Promise<void> {
  const { origin, config, members } = community
  for (const [follower, owners] of FOLLOWS) {
    const ids = owners.map((owner) => String(members[owner].id))
    const { channels } = await queryGraphql<{ channels: { id: string }[] }>(origin + config.contentApi, CHANNELS, {
      ids,
    })
    await mutateAs(
      community,
      follower,
      channels.map((variables) => ({ query: FOLLOW, variables })),
    )
  }
}
