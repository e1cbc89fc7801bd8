import type { PersonalData } from '../personal-data.ts'

export const FORUM_DATA: PersonalData = {
  name: 'forum',
  collect: async (db, { id }) => ({
    readUpTo: await db.selectFrom('forumMarker').select(['threadId', 'position']).where('accountId', '=', id).execute(),
    watches: await db
      .selectFrom('forumWatch')
      .select(['entity', 'id', 'isWatched', 'createdAt'])
      .where('accountId', '=', id)
      .execute(),
  }),
}
