import type { Database } from '../../db/tables.ts'
import { add } from '../rows.ts'

/** A comment counts while it is neither removed nor excluded. */
export async function countComment(
  db: Database,
  videoId: string,
  parentId: string | null | undefined,
  step: 1 | -1,
): Promise<void> {
  await add(db, 'Video', videoId, 'commentsCount', step)
  if (!parentId) return
  await add(db, 'Comment', parentId, 'repliesCount', step)
  await add(db, 'Comment', parentId, 'reactionsAndRepliesCount', step)
}
