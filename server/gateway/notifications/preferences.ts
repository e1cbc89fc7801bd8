import { defaultPreference, TOPICS, type Preference, type Topic } from '#protocol/notifications.ts'
import type { Database } from '../db/tables.ts'

export type TopicPreference = Preference & { topic: Topic }

export async function preferencesOf(db: Database, accountId: string): Promise<TopicPreference[]> {
  const chosen = await db
    .selectFrom('notificationPreference')
    .select(['topic', 'inApp', 'byEmail'])
    .where('accountId', '=', accountId)
    .execute()
  return (Object.keys(TOPICS) as Topic[]).map(
    (topic) => chosen.find((row) => row.topic === topic) ?? { topic, ...defaultPreference(topic) },
  )
}

export async function setPreferences(db: Database, accountId: string, preferences: TopicPreference[]): Promise<void> {
  await db
    .insertInto('notificationPreference')
    .values(preferences.map((preference) => ({ ...preference, accountId })))
    .onConflict((conflict) =>
      conflict
        .columns(['accountId', 'topic'])
        .doUpdateSet((eb) => ({ inApp: eb.ref('excluded.inApp'), byEmail: eb.ref('excluded.byEmail') })),
    )
    .execute()
}
