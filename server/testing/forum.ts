/** A forum on a real chain and gateway. Whatever its people do is indexed by the time it resolves. */
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import type { ForumRemark } from '#protocol/remarks/forum.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser, signUp } from './accounts.ts'
import { forumClient } from './forum-client.ts'
import { startChain, startGateway } from './services.ts'

export const ours = (forum: ForumRemark) => encodeRemark({ forum })

export async function startForum() {
  const chain = await startChain()
  const gateway = await startGateway(chain)
  const { api } = chain

  async function newMember() {
    const { key, memberId, browser } = await signUp(new Browser(gateway.url))
    const client = forumClient(api, key, memberId, gateway.caughtUp)
    return {
      ...client,
      browser,
      handle: (await read(`{ membershipById(id: "${memberId}") { handle } }`)).membershipById.handle,
      ask: async (query: string) => (await browser.postJson('/graphql', { query })).body,
      remark: (remark: ForumRemark) => client.send(api.tx.members.memberRemark(memberId, ours(remark), null)),
    }
  }

  async function read(query: string) {
    const { data, errors } = await gateway.query(query)
    if (errors) throw new Error(errors[0].message)
    return data
  }

  const lead = forumClient(api, keyFromUri('//Alice'), '0', gateway.caughtUp)
  const [ann, ben, moderator] = await Promise.all([newMember(), newMember(), newMember()])
  const workerId = await lead.hire(moderator)
  return { chain, gateway, tx: api.tx, read, lead, ann, ben, moderator: { ...moderator, workerId } }
}
