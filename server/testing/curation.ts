/** A community with a curators' desk: two curators in a group, one in none, a forum moderator, and the lead. */
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { addCuratorCall, createCuratorGroupCall } from '#protocol/curators.ts'
import { Browser } from './accounts.ts'
import { startCommunity, type Member, type TestVideo } from './content.ts'
import { forumClient } from './forum-client.ts'

export interface Item {
  kind: string
  id: string
}

export const literal = (items: Item[]) => items.map(({ kind, id }) => `{ kind: ${kind}, id: "${id}" }`).join(' ')

export async function startDesk(settings = {}) {
  const world = await startCommunity(settings)
  const { ask, refusal, send, chain, gateway } = world
  const [owner, member, cleo, cyril, unseated, moderator] = await Promise.all(
    Array.from({ length: 6 }, () => world.member()),
  )
  const lead = await world.lead()
  const clientOf = ({ key, id }: Member) => forumClient(chain.api, key, id, gateway.caughtUp)
  const hire = async (person: Member, group = 'contentWorkingGroup') =>
    BigInt(await clientOf(lead).hire(clientOf(person), group))
  const [cleoId, cyrilId] = [await hire(cleo), await hire(cyril), await hire(unseated)]
  const moderatorId = await hire(moderator, 'forumWorkingGroup')
  await send(lead, atomically([createCuratorGroupCall(), addCuratorCall(1n, cleoId), addCuratorCall(1n, cyrilId)]))

  return {
    ...world,
    ...{ owner, member, cleo, cyril, unseated, moderator, moderatorId, lead, clientOf },
    cleoActor: { Curator: [1n, cleoId] as [bigint, bigint] },

    async anonymous(headers = {}) {
      const browser = new Browser(gateway.url, headers)
      await browser.post('/anonymous-auth')
      return { browser }
    },

    mutate: async (asker, mutation: string) => (await ask(`mutation { it: ${mutation} }`, {}, asker)).it,
    refuse: (asker, mutation: string) => refusal(`mutation { ${mutation} }`, {}, asker),

    queue: async (asker, filter = 'offset: 0'): Promise<string[]> =>
      (await ask(`{ it: curationQueue(${filter}) { id } }`, {}, asker)).it.map(({ id }) => id),

    caseOf: async (item: Item, fields: string, asker = cleo) =>
      (await ask(`{ it: curationCase(item: ${literal([item])}) { ${fields} } }`, {}, asker)).it,

    hideAsCleo: ({ id }: TestVideo, isHidden: boolean, reason: string) =>
      send(
        cleo,
        call('content.setVideoVisibilityAsModerator', {
          ...{ actor: { Curator: [1n, cleoId] }, videoId: BigInt(id) },
          ...{ isHidden, rationale: textToHex(reason) },
        }),
      ),
  }
}
