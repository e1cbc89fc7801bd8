import { decide } from '#protocol/directory/decide.ts'
import type { Actor } from '#protocol/directory/model.ts'
import { Refusal } from '#protocol/directory/refusal.ts'
import { eventId } from '#protocol/ids.ts'
import type { EventContext } from '../indexer/handler.ts'
import { ownRemarkHandlers } from '../indexer/own-remarks.ts'
import { find, insert } from '../indexer/rows.ts'
import { sourceOf } from './source.ts'
import { saveWrites } from './store.ts'

async function applyRemark(
  { db, block, index, time }: EventContext,
  bytes: Uint8Array,
  { actor, senderId }: { actor: Actor; senderId: string | undefined },
): Promise<void> {
  const [id, signed] = [eventId(block, index), { createdAt: time, actor, senderId }]
  const decision = await decide(sourceOf(db), actor, bytes)
  if (decision instanceof Refusal) {
    const { code: refusalCode, message: refusal, operation: refusedOperation } = decision
    return insert(db, 'DirectoryRemark', {
      id,
      ...signed,
      refusalCode,
      refusal,
      refusedOperation,
      createdIds: [],
      actions: [],
    })
  }

  const changes = decision.history.map(({ entityId, kind, rationale, edits = [] }, at) => ({
    ...{ id: `${id}-${at}`, ...signed, entityId, kind },
    rationale: rationale || null,
    record: JSON.stringify(edits),
  }))
  // First, so that the history of an entity that the same batch removes goes with it.
  await insert(db, 'DirectoryChange', changes)
  await saveWrites(db, decision.writes, time)
  await insert(db, 'DirectoryRemark', { id, ...signed, createdIds: decision.createdIds, actions: decision.actions })
}

export const directoryHandlers = ownRemarkHandlers('directory', {
  member: (context, bytes, memberId) =>
    applyRemark(context, bytes, { actor: `member:${memberId}`, senderId: memberId }),

  async worker(context, bytes, { id, group, isLead }) {
    if (group !== 'contentWorkingGroup') return
    const actor: Actor = isLead ? 'lead' : `curator:${id.slice(group.length + 1)}`
    await applyRemark(context, bytes, { actor, senderId: (await find(context.db, 'Worker', id))?.membershipId })
  },
})
