import { eventId } from '#protocol/ids.ts'
import type { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { admitCategory } from '../../operator/categories.ts'
import { textUpdate } from '../handler.ts'
import { find, insert } from '../rows.ts'
import { ensure, type Action, type MemberContext } from './action.ts'

export const createVideoCategory: Action<MemberContext, MemberRemarked['createVideoCategory']> = async (
  { db, block, index },
  { name, description, parentCategoryId },
) => {
  const parent = parentCategoryId ? await find(db, 'VideoCategory', parentCategoryId) : undefined
  ensure(!parentCategoryId || parent, 'The parent category does not exist.')
  const id = eventId(block, index)
  await insert(db, 'VideoCategory', {
    id,
    createdInBlock: block,
    name: textUpdate(name),
    description: textUpdate(description),
    parentCategoryId: parent?.id,
    isSupported: await admitCategory(db, id),
  })
}
