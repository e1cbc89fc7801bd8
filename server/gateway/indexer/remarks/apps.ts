import { eventId } from '#protocol/ids.ts'
import type { AppMetadata, MemberRemarked } from '#protocol/metadata/remarks.ts'
import { textUpdate } from '../handler.ts'
import { find, insert, update } from '../rows.ts'
import { ensure, type Action, type MemberContext } from './action.ts'

/** An empty list cannot be told from one that is left out, so it changes nothing. */
const appFields = ({ platforms, ...texts }: AppMetadata = {}) => ({
  ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, textUpdate(text)])),
  platforms: platforms?.length ? platforms : undefined,
})

export const createApp: Action<MemberContext, MemberRemarked['createApp']> = async (context, { name, appMetadata }) => {
  const { db, block, index, memberId } = context
  const namesake = await db.selectFrom('App').select('id').where('name', '=', name).executeTakeFirst()
  ensure(!namesake, 'An app of this name exists already.')
  await insert(db, 'App', { id: eventId(block, index), name, ownerMemberId: memberId, ...appFields(appMetadata) })
}

export const updateApp: Action<MemberContext, MemberRemarked['updateApp']> = async ({ db, memberId }, message) => {
  const app = await find(db, 'App', message.appId)
  ensure(app, 'The app does not exist.')
  ensure(app.ownerMemberId === memberId, 'Only its owner can change an app.')
  await update(db, 'App', app.id, appFields(message.appMetadata))
}
