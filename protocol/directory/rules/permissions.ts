import { ensureLead, find, idOf, type Batch } from '../batch.ts'
import type { Action, Ref } from '../messages.ts'
import { DIRECTORY_LIMITS, voucherId, type Class, type Controller, type Permissions, type Voucher } from '../model.ts'
import { ensure, Refusal, say } from '../refusal.ts'
import { itemsOf, problemWith } from '../values.ts'
import { ensureFits } from './properties.ts'

/** GraphQL's and PostgreSQL's integers end here. */
const HIGHEST_LIMIT = 2 ** 31 - 1

function checkedLimit(limit: number | undefined): number | null {
  ensure((limit ?? 0) <= HIGHEST_LIMIT, 'OverLimit', say`A limit is at most ${HIGHEST_LIMIT}.`)
  return limit ?? null
}

async function groupIds(batch: Batch, refs: Ref[] = []): Promise<string[]> {
  const limit = DIRECTORY_LIMITS.classGroups
  ensure(
    refs.length <= limit,
    'OverLimit',
    say`A class has at most ${limit} groups of creators, and as many of maintainers.`,
  )
  const ids = new Set<string>()
  for (const ref of refs) ids.add((await find(batch, 'group', ref)).id)
  return [...ids]
}

export async function setPermissions(batch: Batch, action: Action<'setPermissions'>): Promise<void> {
  ensureLead(batch)
  const found = await find(batch, 'class', action.class)
  const { lockedFromController: locks = [], lockedFromMaintainers = [], sameController = [] } = action
  for (const list of [locks.map(({ property }) => property), lockedFromMaintainers, sameController]) {
    const isSound = new Set(list).size === list.length && list.every((at) => found.properties[at])
    ensure(isSound, 'BadPermissions', say`Permissions can name only the class’s own properties, and each once.`)
  }
  const areReferences = sameController.every((at) => found.properties[at]!.type === 'Internal')
  ensure(areReferences, 'BadPermissions', say`Only a reference to an entity can demand the same controller.`)

  const lockedFromController = locks.map((value) => {
    const property = found.properties[value.property]!
    const initial = itemsOf(value, property, (ref) => idOf(batch, 'entity', ref))
    const problem = problemWith(property, initial)
    if (problem) throw new Refusal('BadValue', problem, value.property)
    return { property: value.property, initial }
  })
  ensureFits(lockedFromController.flatMap(({ initial }) => initial))

  const permissions: Permissions = {
    creatorGroupIds: await groupIds(batch, action.creators),
    maintainerGroupIds: await groupIds(batch, action.maintainers),
    isCreationBlocked: action.isCreationBlocked ?? false,
    areValuesLocked: action.areValuesLocked ?? false,
    isGroupControlled: action.isGroupControlled ?? false,
    lockedFromController,
    lockedFromMaintainers,
    sameController,
    maxEntities: checkedLimit(action.maxEntities),
    maxPerController: checkedLimit(action.maxPerController),
  }
  batch.ledger.set('class', found.id, { ...found, permissions })
}

const HOLDERS = { curator: 'curator', member: 'Member', group: 'group' } as const

export async function checkedController({ ledger }: Batch, text: string): Promise<Controller> {
  if (text === 'lead') return text
  const [, kind, id] = /^(curator|member|group):(0|[1-9]\d{0,19})$/.exec(text) ?? []
  ensure(id, 'Malformed', say`A controller is the lead, a curator, a member or a group.`)
  const exists = await ledger.get(HOLDERS[kind as keyof typeof HOLDERS], id)
  ensure(exists, 'NotFound', say`There is no such curator, member or group.`)
  return text as Controller
}

const voucherOf = async ({ ledger }: Batch, classId: string, controller: Controller): Promise<Voucher> =>
  (await ledger.get('voucher', voucherId(classId, controller))) ?? { classId, controller, limit: null, count: 0 }

export async function setVoucher(batch: Batch, action: Action<'setVoucher'>): Promise<void> {
  ensureLead(batch)
  const { id } = await find(batch, 'class', action.class)
  const voucher = await voucherOf(batch, id, await checkedController(batch, action.controller))
  batch.ledger.set('voucher', voucherId(id, voucher.controller), { ...voucher, limit: checkedLimit(action.limit) })
}

/** Counts an entity that a controller gains or loses. */
export async function countAgainst(batch: Batch, owner: Class, controller: Controller, step: 1 | -1): Promise<void> {
  const voucher = await voucherOf(batch, owner.id, controller)
  const limit = voucher.limit ?? owner.permissions.maxPerController ?? Infinity
  const words = say`This controller may have at most ${limit} in “${owner.name}”. The content lead can allow more.`
  ensure(step < 0 || voucher.count < limit, 'VoucherSpent', words)
  batch.ledger.set('voucher', voucherId(owner.id, controller), { ...voucher, count: voucher.count + step })
}
