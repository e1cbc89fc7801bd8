import { fetchQuery } from '#client/graphql/apollo.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { ThreadIds } from '../thread-queries.ts'
import { actorOf, explained } from './moderator.ts'
import { placeOf, type ThreadRef } from './place.ts'

export const pinnedIn = (categoryId: string): VariablesOf<typeof ThreadIds> => ({
  where: { category: { id_eq: categoryId }, isSticky_eq: true, status_json: { isTypeOf_eq: 'ThreadStatusActive' } },
  limit: 100,
})

/** The chain takes the whole list at once. Its own copy keeps threads that have gone, and would be refused for them. */
export const pinThread =
  (role: Role, thread: ThreadRef, isPinned: boolean, reason?: string): Build =>
  async () => {
    const { categoryId, threadId } = placeOf(thread)
    const { threads } = await fetchQuery(ThreadIds, pinnedIn(thread.category.id))
    const others = threads.map(({ id }) => BigInt(id)).filter((id) => id !== threadId)
    const stickiedIds = new Set(isPinned ? [...others, threadId] : others)
    return {
      call: explained(
        role,
        call('forum.setStickiedThreads', { actor: actorOf(role), categoryId, stickiedIds }),
        reason,
      ),
    }
  }
