import { checkedDescription, ensureLead, find, nextId, type Batch } from '../batch.ts'
import type { Action, NewProperty } from '../messages.ts'
import { DIRECTORY_LIMITS, LEAD_ONLY, PROPERTY_TYPES, type Property } from '../model.ts'
import { ensure, say } from '../refusal.ts'
import { lengthOf } from '../values.ts'

/** Names stand in files and as the heads of columns, where `$` marks the directory's own. */
function ensureName(name: string, property?: number): void {
  const limit = DIRECTORY_LIMITS.nameLength
  ensure(name && lengthOf(name) <= limit, 'BadName', say`A name has 1 to ${limit} characters.`, property)
  const words = say`“${name}” is no name: that is one line with no space at either end, and does not begin with “$”.`
  ensure(!/^[ $]| $|\p{Cc}/u.test(name), 'BadName', words, property)
}

export async function createClass(batch: Batch, action: Action<'createClass'>): Promise<void> {
  const [{ ledger }, { name }] = [batch, action]
  ensureLead(batch)
  ensureName(name)
  ensure(!(await ledger.get('named', name)), 'BadName', say`There is a class named “${name}” already.`)
  const description = checkedDescription(action.description)
  const id = await nextId(batch, 'class', DIRECTORY_LIMITS.classes)
  ledger.set('named', name, id)
  ledger.set('class', id, {
    id,
    name,
    description,
    properties: [],
    schemas: [],
    permissions: LEAD_ONLY,
    entityCount: 0,
  })
}

export async function describeClass(batch: Batch, action: Action<'describeClass'>): Promise<void> {
  ensureLead(batch)
  const found = await find(batch, 'class', action.class)
  batch.ledger.set('class', found.id, { ...found, description: checkedDescription(action.description) })
}

async function checkedProperty(batch: Batch, given: NewProperty, earlier: Property[]): Promise<Property> {
  const { name, isRequired = false, maxItems = null, maxLength = null } = given
  const [type, at, bound] = [PROPERTY_TYPES[given.type], earlier.length, DIRECTORY_LIMITS.propertyBound]
  ensureName(name, at)
  const isNew = earlier.every((other) => other.name !== name)
  ensure(isNew, 'BadName', say`The class has a property named “${name}” already.`, at)
  ensure(type, 'BadSchema', say`“${name}” has an unknown type.`, at)
  const hasLength = (type === 'Text') === (maxLength !== null)
  ensure(hasLength, 'BadSchema', say`“${name}” needs a greatest length if it is a text, and only then.`, at)
  const hasClass = (type === 'Internal') === (given.class !== undefined)
  ensure(hasClass, 'BadSchema', say`“${name}” needs a class if it refers to entities, and only then.`, at)
  const isBounded = [maxItems ?? 1, maxLength ?? 1].every((limit) => limit >= 1 && limit <= bound)
  ensure(isBounded, 'BadSchema', say`The limits of “${name}” must be from 1 to ${bound}.`, at)

  const classId = given.class ? (await find(batch, 'class', given.class)).id : null
  return { name, description: checkedDescription(given.description), type, isRequired, maxItems, maxLength, classId }
}

export async function addSchema(batch: Batch, action: Action<'addSchema'>): Promise<void> {
  ensureLead(batch)
  const { existingProperties: reused = [], newProperties: added = [] } = action
  const found = await find(batch, 'class', action.class)
  const properties = [...found.properties]
  const limits = DIRECTORY_LIMITS
  ensure(found.schemas.length < limits.schemas, 'OverLimit', say`A class has at most ${limits.schemas} schemas.`)
  ensure(added.length, 'BadSchema', say`A schema adds at least one property.`)
  const hasRoom = properties.length + added.length <= limits.properties
  ensure(hasRoom, 'OverLimit', say`A class has at most ${limits.properties} properties.`)
  const isReusable = new Set(reused).size === reused.length && reused.every((at) => properties[at])
  ensure(isReusable, 'BadSchema', say`A schema can reuse only the class’s own properties, and each once.`)

  const schema = [...reused, ...added.map((_, at) => properties.length + at)]
  for (const property of added) properties.push(await checkedProperty(batch, property, properties))
  batch.ledger.set('class', found.id, { ...found, properties, schemas: [...found.schemas, schema] })
}
