/** For whoever sends operations: trying them first, and cutting a long list into batches. */
import { call, type Call } from '../chain/call.ts'
import type { Receipt } from '../chain/outcome.ts'
import { eventId } from '../ids.ts'
import { decide } from './decide.ts'
import { Ledger, type Source } from './ledger.ts'
import { directoryRemark, encodeBatch, type Operation } from './messages.ts'
import { DIRECTORY_LIMITS, type Actor } from './model.ts'
import { Refusal } from './refusal.ts'

export function directoryCall(actor: Actor, operations: Operation[]): Call {
  const [[role, id = ''], msg] = [actor.split(':'), directoryRemark(operations)]
  if (role === 'lead') return call('contentWorkingGroup.leadRemark', { msg })
  if (role === 'curator') return call('contentWorkingGroup.workerRemark', { workerId: BigInt(id), msg })
  return call('members.memberRemark', { memberId: BigInt(id), msg, payment: null })
}

/** The id under which the gateway records what came of the remark. */
export const remarkIdOf = ({ block, events }: Receipt): string =>
  eventId(block.number, events.find(({ name }) => name.endsWith('Remarked'))!.index)

/** References to what earlier batches created become ids, and the others count from this batch's start. */
function rebased<T>(part: T, createdIds: string[]): T {
  if (Array.isArray(part)) return part.map((item: unknown) => rebased(item, createdIds)) as T
  if (typeof part !== 'object' || part === null) return part
  if ('createdBy' in part && typeof part.createdBy === 'number') {
    const id = createdIds[part.createdBy]
    return (id ? { id: BigInt(id) } : { createdBy: part.createdBy - createdIds.length }) as T
  }
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, rebased(value, createdIds)])) as T
}

function nextBatch(operations: Operation[], createdIds: string[]): Operation[] {
  const next = rebased(operations.slice(createdIds.length, createdIds.length + DIRECTORY_LIMITS.operations), createdIds)
  let bytes = 0
  return next.filter(
    (operation, at) => (bytes += encodeBatch([operation]).length) <= DIRECTORY_LIMITS.remarkBytes || !at,
  )
}

/**
 * Sends any number of operations in as few batches as the limits allow. `send` answers with the batch's `createdIds`.
 * `done` holds those of all operations so far; given at the start, it goes on with a list that was interrupted.
 * Positions count through the whole list, in `createdBy` and in a `Refusal` that `send` throws.
 */
export async function inBatches(
  operations: Operation[],
  send: (batch: Operation[], done: string[]) => Promise<string[]>,
  done: string[] = [],
): Promise<string[]> {
  const createdIds = [...done]
  while (createdIds.length < operations.length) {
    try {
      createdIds.push(...(await send(nextBatch(operations, createdIds), createdIds)))
    } catch (error) {
      if (error instanceof Refusal && error.operation !== undefined) error.operation += createdIds.length
      throw error
    }
  }
  return createdIds
}

/** Applies operations to a ledger as the indexer would. Throws the `Refusal`, if there is one. */
export const applyTo = (ledger: Ledger, actor: Actor, operations: Operation[], done?: string[]): Promise<string[]> =>
  inBatches(
    operations,
    async (batch) => {
      const decision = await decide(ledger.read, actor, encodeBatch(batch))
      if (decision instanceof Refusal) throw decision
      ledger.apply(decision.writes)
      return decision.createdIds
    },
    done,
  )

/**
 * A dry run. One person may be several actors; this returns the first who can do it all. Otherwise it throws the most
 * telling refusal, which is one for another reason than being the wrong actor.
 */
export async function actorFor(
  source: Source,
  actors: Actor[],
  operations: Operation[],
  done?: string[],
): Promise<Actor> {
  const [shared, refusals] = [new Ledger(source), [] as Refusal[]]
  for (const actor of actors) {
    try {
      await applyTo(new Ledger(shared.read), actor, operations, done)
      return actor
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refusals.push(error)
    }
  }
  throw refusals.find(({ code }) => code !== 'NotPermitted') ?? refusals[0]!
}
