import type { PersonalData } from '../personal-data.ts'
import { preferencesOf } from './preferences.ts'

export const NOTIFICATION_DATA: PersonalData = {
  name: 'notifications',
  collect: async (db, { id }) => ({
    preferences: await preferencesOf(db, id),
    received: await db
      .selectFrom('notification')
      .select(['kind', 'createdAt', 'subjectId', 'reason', 'isRead'])
      .where('accountId', '=', id)
      .orderBy('createdAt')
      .execute(),
  }),
}
