/** A directory in memory, and short ways to write operations. */
import { decide } from '../decide.ts'
import { Ledger } from '../ledger.ts'
import { encodeBatch } from '../messages.ts'
import { GROUP_KINDS, PROPERTY_TYPES } from '../model.ts'
import { Refusal } from '../refusal.ts'
import { applyTo } from '../sending.ts'

export const id = (number) => ({ id: BigInt(number) })
export const made = (createdBy: number) => ({ createdBy })
export const text = (property: number, ...texts: string[]) => ({ property, texts })
export const links = (property: number, ...ids) => ({ property, entities: ids.map(id) })

export const group = (kind, subjectId?: number) => ({
  createGroup: { kind: GROUP_KINDS.indexOf(kind), subjectId: subjectId === undefined ? undefined : BigInt(subjectId) },
})

export const property = (name: string, type, more = {}) => ({
  name,
  type: PROPERTY_TYPES.indexOf(type),
  maxLength: type === 'Text' ? 40 : undefined,
  ...more,
})

export const create = (values = [], more = {}) => ({ createEntity: { class: id(1), schemas: [0], values, ...more } })
export const update = (entity, values = [], more = {}) => ({ updateEntity: { entity: id(entity), values, ...more } })
export const remove = (entity) => ({ removeEntity: { entity: id(entity) } })
export const moderate = (entity, flags) => ({ moderateEntity: { entity: id(entity), ...flags } })
export const handOver = (entity, controller: string) => ({ setController: { entity: id(entity), controller } })
export const permit = (rules) => ({
  setPermissions: { class: id(1), creators: [id(1)], maintainers: [id(2)], ...rules },
})

/** Class 1, to which any member adds (group 1), and which any curator maintains (group 2). */
export const BOOKS = [
  group('ANY_MEMBER'),
  group('ANY_CURATOR'),
  { createClass: { name: 'Book' } },
  {
    addSchema: {
      class: made(2),
      newProperties: [
        property('Title', 'Text', { isRequired: true }),
        property('Note', 'Text'),
        property('Cites', 'Internal', { class: made(2), maxItems: 3 }),
        property('Trailers', 'Video', { maxItems: 5 }),
        property('Year', 'Int64'),
      ],
    },
  },
  { setPermissions: { class: made(2), creators: [made(0)], maintainers: [made(1)] } },
]

/** Its chain has members and curators 1 to 3, videos 1 to 3, and channel 1, which member 1 owns. */
export function newDirectory() {
  const ledger = new Ledger(async (_, ids) => ids.map(() => null))
  for (const kind of ['Member', 'curator', 'Video'] as const) for (const id of '123') ledger.set(kind, id, true)
  ledger.set('Channel', '1', true)
  ledger.set('publisher', '1', ['1'])

  return {
    ledger,
    must: (actor, ...operations) => applyTo(ledger, actor, operations),
    /** The refusal's code, or 'Applied'. */
    async send(actor, ...operations) {
      const decision = await decide(ledger.read, actor, encodeBatch(operations))
      if (decision instanceof Refusal) return decision.code
      ledger.apply(decision.writes)
      return 'Applied'
    },
    entity: (id) => ledger.get('entity', String(id)),
    all: (kind) => ledger.writes.flatMap((write) => (write.kind === kind && write.after) || []),
  }
}

export async function withBooks() {
  const directory = newDirectory()
  await directory.must('lead', ...BOOKS)
  return directory
}
