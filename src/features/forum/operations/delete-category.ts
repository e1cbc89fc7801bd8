import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { actorOf, explained } from './moderator.ts'

export const deleteCategory =
  (role: Role, id: string, reason?: string): Build =>
  () => ({
    call: explained(role, call('forum.deleteCategory', { actor: actorOf(role), categoryId: BigInt(id) }), reason),
  })
