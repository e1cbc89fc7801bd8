import * as z from 'zod/mini'
import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { actorOf, explained, optionalReasonInput } from './moderator.ts'
import { placeOf, type ThreadRef } from './place.ts'

export const moveInput = z.object({ category: z.string(), ...optionalReasonInput.shape })

export const moveThread =
  (role: Role, thread: ThreadRef, { category, reason }: z.infer<typeof moveInput>): Build =>
  () => {
    const move = call('forum.moveThreadToCategory', {
      actor: actorOf(role),
      ...placeOf(thread),
      newCategoryId: BigInt(category),
    })
    return { call: explained(role, move, reason) }
  }
