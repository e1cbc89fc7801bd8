/** What curators and the lead do to other people's entities. */
import { isCurator } from '../access.ts'
import { checkedDescription, ensureLead, find, type Batch } from '../batch.ts'
import type { Action } from '../messages.ts'
import { propertyId, type Entity } from '../model.ts'
import { ensure, say } from '../refusal.ts'
import { checkedController, countAgainst } from './permissions.ts'

const SWITCHES = [
  ['isFrozen', 'FROZEN', 'UNFROZEN'],
  ['isReferenceable', 'MADE_REFERENCEABLE', 'MADE_UNREFERENCEABLE'],
  ['isHidden', 'HIDDEN', 'RESTORED'],
] as const

export async function moderateEntity(batch: Batch, action: Action<'moderateEntity'>): Promise<void> {
  ensure(isCurator(batch.actor), 'NotPermitted', say`Only a curator may do this.`)
  const entity = { ...(await find(batch, 'entity', action.entity)) }
  const rationale = checkedDescription(action.rationale)
  for (const [flag, on, off] of SWITCHES) {
    if ((action[flag] ?? entity[flag]) === entity[flag]) continue
    entity[flag] = !entity[flag]
    batch.history.push({ entityId: entity.id, kind: entity[flag] ? on : off, rationale })
  }
  batch.ledger.set('entity', entity.id, entity)
}

export async function setController(batch: Batch, action: Action<'setController'>): Promise<void> {
  ensureLead(batch)
  const entity = await find(batch, 'entity', action.entity)
  const controller = await checkedController(batch, action.controller)
  const owner = (await batch.ledger.get('class', entity.classId))!
  if (controller !== entity.controller) {
    await countAgainst(batch, owner, entity.controller, -1)
    await countAgainst(batch, owner, controller, 1)
  }
  batch.ledger.set('entity', entity.id, { ...entity, controller })
  batch.history.push({ entityId: entity.id, kind: 'HANDED_OVER' })
}

async function boundReferrers({ ledger }: Batch, { referrers }: Entity): Promise<number> {
  let total = 0
  for (const [through, count] of Object.entries(referrers)) {
    const { id, permissions } = (await ledger.get('class', through.split('.')[0]!))!
    if (permissions.sameController.some((property) => propertyId(id, property) === through)) total += count
  }
  return total
}

/** Entities that must share a controller change hands in one batch, so this is checked at its end. */
export async function ensureHandedOverTogether(batch: Batch): Promise<void> {
  const { ledger, history } = batch
  const words = say`Entities that must have the same controller can only be handed over together.`
  const ids = new Set(history.flatMap(({ kind, entityId }) => (kind === 'HANDED_OVER' ? entityId : [])))
  const handed = (await ledger.read('entity', [...ids])).filter((entity) => entity !== null)
  const cameAlong = new Map<string, number>()

  for (const { id, classId, controller, values } of handed) {
    for (const property of (await ledger.get('class', classId))!.permissions.sameController) {
      for (const target of await ledger.read('entity', [...new Set(values[property])])) {
        ensure(target?.controller === controller, 'OtherController', words)
        if (target.id !== id) cameAlong.set(target.id, (cameAlong.get(target.id) ?? 0) + 1)
      }
    }
  }
  for (const entity of handed)
    ensure((await boundReferrers(batch, entity)) === (cameAlong.get(entity.id) ?? 0), 'OtherController', words)
}
