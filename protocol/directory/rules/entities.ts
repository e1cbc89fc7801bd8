import { groupsAmong, rightsTo, type Rights } from '../access.ts'
import { find, idOf, nextId, type Batch } from '../batch.ts'
import type { Action, Ref } from '../messages.ts'
import type { Class, Controller, Entity } from '../model.ts'
import { ensure, say } from '../refusal.ts'
import { move, relink } from './links.ts'
import { countAgainst } from './permissions.ts'
import { assign } from './properties.ts'

const FROZEN = say`A curator has frozen this, so its controller cannot change it.`

/** The lead creates in any class, and needs no group for it. */
async function firstController(batch: Batch, { name, permissions }: Class, chosen?: Ref): Promise<Controller> {
  const groupIds = await groupsAmong(batch.ledger, batch.actor, permissions.creatorGroupIds)
  const groupId = chosen ? groupIds.find((id) => id === idOf(batch, 'group', chosen)) : groupIds[0]
  const isAllowed = groupId ?? (batch.actor === 'lead' && !chosen)
  ensure(isAllowed, 'NotPermitted', say`You are in no group that may add to “${name}”.`)
  return groupId && permissions.isGroupControlled ? `group:${groupId}` : batch.actor
}

export async function createEntity(batch: Batch, action: Action<'createEntity'>): Promise<void> {
  const { ledger, actor, history } = batch
  const owner = await find(batch, 'class', action.class)
  const { name, permissions, entityCount } = owner
  const controller = await firstController(batch, owner, action.group)
  ensure(!permissions.isCreationBlocked, 'CreationBlocked', say`Nothing can be added to “${name}” at the moment.`)
  ensure(entityCount < (permissions.maxEntities ?? Infinity), 'ClassFull', say`“${name}” is full.`)
  ensure(action.schemas?.length, 'BadSchema', say`An entity supports at least one schema.`)
  await countAgainst(batch, owner, controller, 1)
  ledger.set('class', owner.id, { ...owner, entityCount: entityCount + 1 })

  const entity: Entity = {
    id: await nextId(batch, 'entity'),
    classId: owner.id,
    controller,
    schemas: [],
    values: {},
    parentId: null,
    isPublished: action.isPublished ?? true,
    isFrozen: false,
    isReferenceable: true,
    isHidden: false,
    childCount: 0,
    referrers: {},
  }
  await assign(batch, { owner, entity, rights: await rightsTo(ledger, actor, owner, entity) }, action)
  if (action.parent) await move(batch, entity.id, action.parent)
  history.push({ entityId: entity.id, kind: 'CREATED' })
}

async function open(batch: Batch, ref: Ref): Promise<{ owner: Class; entity: Entity; rights: Rights }> {
  const entity = await find(batch, 'entity', ref)
  const owner = (await batch.ledger.get('class', entity.classId))!
  return { owner, entity, rights: await rightsTo(batch.ledger, batch.actor, owner, entity) }
}

export async function updateEntity(batch: Batch, action: Action<'updateEntity'>): Promise<void> {
  const { ledger, history } = batch
  const opened = await open(batch, action.entity)
  const { owner, entity, rights } = opened
  const [entityId, { isPublished = entity.isPublished }] = [entity.id, action]
  ensure(
    rights.isController || rights.maintains,
    'NotPermitted',
    say`Only its controller or a maintainer may change this.`,
  )
  ensure(rights.controls || rights.maintains, 'Frozen', FROZEN)

  if (action.schemas?.length || action.values?.length) {
    ensure(!owner.permissions.areValuesLocked, 'Locked', say`All values in “${owner.name}” are locked at the moment.`)
    const edits = await assign(batch, opened, action)
    const hasNewSchema = action.schemas?.some((schema) => !entity.schemas.includes(schema))
    if (edits.length || hasNewSchema) history.push({ entityId, kind: 'UPDATED', edits })
  }
  if (action.parent && (await move(batch, entityId, action.parent))) history.push({ entityId, kind: 'MOVED' })
  if (isPublished === entity.isPublished) return
  ledger.set('entity', entityId, { ...(await ledger.get('entity', entityId))!, isPublished })
  history.push({ entityId, kind: isPublished ? 'PUBLISHED' : 'UNPUBLISHED' })
}

export async function removeEntity(batch: Batch, action: Action<'removeEntity'>): Promise<void> {
  const { owner, entity, rights } = await open(batch, action.entity)
  const isLead = batch.actor === 'lead'
  ensure(isLead || rights.isController, 'NotPermitted', say`Only its controller or the content lead may remove this.`)
  ensure(isLead || rights.controls, 'Frozen', FROZEN)
  ensure(!entity.childCount, 'InUse', say`Other entities stand under this one. Move or remove them first.`)
  ensure(!Object.keys(entity.referrers).length, 'InUse', say`Other entities refer to this one, so it has to stay.`)

  for (const [property, before] of Object.entries(entity.values))
    await relink(batch, owner, entity, { property: Number(property), before, after: [] })
  await move(batch, entity.id, {})
  await countAgainst(batch, owner, entity.controller, -1)
  batch.ledger.set('class', owner.id, { ...owner, entityCount: owner.entityCount - 1 })
  batch.ledger.set('entity', entity.id, null)
}
