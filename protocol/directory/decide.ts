/** The one place where a directory remark is decided: by the indexer when it is on chain, and by a sender before. */
import type { Batch, Change } from './batch.ts'
import { Ledger, type Source, type Write } from './ledger.ts'
import { decodeBatch, type Action, type ActionName, type Operation } from './messages.ts'
import { DIRECTORY_LIMITS, EXTERNAL_TYPES, type Actor } from './model.ts'
import { ensure, Refusal, say } from './refusal.ts'
import { addSchema, createClass, describeClass } from './rules/classes.ts'
import { createEntity, removeEntity, updateEntity } from './rules/entities.ts'
import { createGroup, updateGroup } from './rules/groups.ts'
import { ensureHandedOverTogether, moderateEntity, setController } from './rules/oversight.ts'
import { setPermissions, setVoucher } from './rules/permissions.ts'

const RULES: { [Name in ActionName]: (batch: Batch, action: Action<Name>) => Promise<void> } = {
  createGroup,
  updateGroup,
  createClass,
  describeClass,
  addSchema,
  setPermissions,
  setVoucher,
  createEntity,
  updateEntity,
  removeEntity,
  moderateEntity,
  setController,
}

export interface Decision {
  writes: Write[]
  history: Change[]
  /** For each operation, the id of what it created, or ''. */
  createdIds: string[]
  /** For each operation, which it is. */
  actions: ActionName[]
}

/** Reads in a few trips what the rules would otherwise ask for one by one. It decides nothing. */
async function readAhead(ledger: Ledger, operations: Operation[]): Promise<void> {
  const edits = operations.flatMap(({ createEntity, updateEntity }) => createEntity ?? updateEntity ?? [])
  const refs = edits.flatMap((edit) => [
    'entity' in edit ? edit.entity : undefined,
    edit.parent,
    ...(edit.values ?? []).flatMap(({ entities = [] }) => entities),
  ])
  await ledger.read(
    'entity',
    refs.flatMap((ref) => ref?.id?.toString() ?? []),
  )

  const externals = new Map<string, bigint[][]>(EXTERNAL_TYPES.map((type) => [type, []]))
  for (const edit of edits) {
    const id = ('entity' in edit ? edit.entity : edit.class).id?.toString()
    const classId = id && 'entity' in edit ? (await ledger.get('entity', id))?.classId : id
    const properties = (classId && (await ledger.get('class', classId))?.properties) || []
    for (const { property, unsigned = [] } of edit.values ?? [])
      externals.get(properties[property]?.type ?? '')?.push(unsigned)
  }
  for (const type of EXTERNAL_TYPES) await ledger.read(type, externals.get(type)!.flat().map(String))
}

async function apply(batch: Batch, operation: Operation): Promise<ActionName> {
  const [name, another] = (Object.keys(RULES) as ActionName[]).filter((name) => operation[name])
  ensure(name && !another, 'Malformed', say`An operation has exactly one action that this version knows.`)
  await RULES[name](batch, operation[name] as never)
  return name
}

/** Leaves the source as it is. Whatever the bytes are, it throws only what the source throws. */
export async function decide(source: Source, actor: Actor, bytes: Uint8Array): Promise<Decision | Refusal> {
  const { remarkBytes, operations: most } = DIRECTORY_LIMITS
  const batch: Batch = { ledger: new Ledger(source), actor, position: 0, created: new Map(), history: [] }
  let current: number | undefined
  try {
    ensure(bytes.length <= remarkBytes, 'OverLimit', say`A batch has at most ${remarkBytes} bytes.`)
    const operations = decodeBatch(bytes)
    ensure(operations?.length, 'Malformed', say`This is not a batch of directory operations.`)
    ensure(operations.length <= most, 'OverLimit', say`A batch has at most ${most} operations.`)

    await readAhead(batch.ledger, operations)
    const actions: ActionName[] = []
    for (const [position, operation] of operations.entries()) {
      current = batch.position = position
      actions.push(await apply(batch, operation))
    }
    current = undefined
    await ensureHandedOverTogether(batch)
    const createdIds = operations.map((_, position) => batch.created.get(position)?.id ?? '')
    return { writes: batch.ledger.writes, history: batch.history, createdIds, actions }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    error.operation = current
    return error
  }
}
