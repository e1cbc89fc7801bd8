import type * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { t } from '#ui/text.ts'
import type { Category } from '../categories.tsx'
import type { categoryInput } from './create-category.ts'
import { actorOf } from './moderator.ts'

/** The chain refuses an update that changes nothing, so only what differs is sent. */
export const editCategory =
  (role: Role, category: Category, { title, description }: z.infer<typeof categoryInput>): Build =>
  () => {
    const target = { actor: actorOf(role), categoryId: BigInt(category.id) }
    const calls = [
      title !== category.title && call('forum.updateCategoryTitle', { ...target, title: textToHex(title) }),
      description !== category.description &&
        call('forum.updateCategoryDescription', { ...target, description: textToHex(description) }),
    ].filter((each) => each !== false)
    if (!calls.length) throw new AppError('NothingChanged', t`Nothing has been changed.`)
    return { call: atomically(calls) }
  }
