import { moderates } from '#protocol/forum/tree.ts'
import type { Context } from '../graphql/context.ts'
import { loadTree } from '../indexer/handlers/forum/tree.ts'

/** The categories in which the signed-in member moderates. */
export async function moderatedCategoryIds({ db, reader }: Context): Promise<string[]> {
  const tree = await loadTree(db)
  const roles = await db
    .selectFrom('Worker')
    .select(['id', 'isLead'])
    .where('membershipId', '=', reader.viewer.memberId)
    .where('groupId', '=', 'forumWorkingGroup')
    .where('isActive', '=', true)
    .execute()
  return tree.flatMap(({ id }) => (roles.some((role) => moderates(tree, role, id)) ? id : []))
}
