import { signRequest } from '#protocol/auth.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { PEOPLE, type Person } from '../people.ts'
import { post, type Community } from './members.ts'

/** Whose channels each of the members who can sign in follows. */
const FOLLOWS: [follower: Person, owners: Person[]][] = [
  ['creator', ['stargazer', 'teacher']],
  ['curator', ['creator', 'teacher', 'artist']],
  ['forumLead', ['creator', 'teacher']],
]

const CHANNELS = 'query ($ids: [String!]) { channels(where: { ownerMember: { id_in: $ids } }) { id } }'
const FOLLOW = 'mutation ($id: String!) { followChannel(channelId: $id) { added } }'

export async function addFollows({ origin, config, accounts, members }: Community): Promise<void> {
  const [api, auth] = [origin + config.contentApi, origin + config.authApi]
  for (const [follower, owners] of FOLLOWS) {
    const { key } = await accounts(PEOPLE[follower].handle)
    const login = await post(`${auth}/login`, signRequest(key, config.appName, Date.now(), { action: 'login' }))
    const session = { cookie: login.headers.getSetCookie()[0]!.split(';')[0]! }
    const ids = owners.map((owner) => String(members[owner].id))
    const { channels } = await queryGraphql<{ channels: { id: string }[] }>(api, CHANNELS, { ids })
    for (const variables of channels) await post(api, { query: FOLLOW, variables }, session)
    await post(`${auth}/logout`, {}, session)
  }
}
