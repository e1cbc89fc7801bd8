/** Every change to the directory goes through here, and is tried on the gateway's records before it is signed. */
import { asWorker } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { Roles } from '#client/queries.ts'
import { mainRole, rolesOf, type Role } from '#client/roles.ts'
import { currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { showWhenIndexed } from '#client/transactions/wait-for-index.ts'
import type { Operation } from '#protocol/directory/messages.ts'
import type { Actor } from '#protocol/directory/model.ts'
import { Refusal } from '#protocol/directory/refusal.ts'
import { actorFor, directoryCall, inBatches, remarkIdOf } from '#protocol/directory/sending.ts'
import { t } from '#ui/text.ts'
import { actorsOf, gateway, inWords } from '../source.ts'
import { RemarkOutcome } from './queries.ts'

export interface Signer {
  actor: Actor
  role: Role | undefined
}

/** The `Refusal` behind an error of a dry run. */
export const refusalIn = (error: unknown): Refusal | null =>
  error instanceof AppError && error.cause instanceof Refusal ? error.cause : null

/** Finds the role in which the member can do all of it, or throws why there is none. */
export async function dryRun(operations: Operation[]): Promise<Signer> {
  const member = currentMember()
  const role = mainRole((await fetchQuery(Roles, rolesOf(member, 'contentWorkingGroup'))).workers)
  try {
    return { actor: await actorFor(gateway, actorsOf(member, role), operations), role }
  } catch (cause) {
    throw cause instanceof Refusal ? new AppError(cause.code, inWords(cause.words), { cause }) : cause
  }
}

export function signedBy({ actor, role }: Signer, operations: Operation[]): Build {
  const build = () => ({ call: directoryCall(actor, operations) })
  return actor.startsWith('member:') ? build : asWorker(role!, build)
}

/** For showing the cost of one batch. */
export const transactionOf =
  (operations: Operation[]): Build =>
  async (sender) =>
    signedBy(await dryRun(operations), operations)(sender)

/**
 * Answers with what each operation created. Those of the last batch are all '' if the index lags.
 * `onSaved` hears how many operations have applied, after each batch.
 */
export async function send(
  report: Report,
  operations: Operation[],
  onSaved?: (count: number) => void,
): Promise<string[]> {
  if (!operations.length) return []
  report(t`Checking…`)
  const signer = await dryRun(operations)
  return inBatches(operations, async (batch, done) => {
    const receipt = await runTransaction(report, signedBy(signer, batch))
    if (done + batch.length < operations.length) await showWhenIndexed(receipt.block.number)
    const { outcome } = await fetchQuery(RemarkOutcome, { id: remarkIdOf(receipt) })
    if (outcome?.refusal)
      throw new AppError('Overtaken', t`Someone changed the directory just before you. ${outcome.refusal}`)
    onSaved?.(done + batch.length)
    return outcome?.createdIds ?? batch.map(() => '')
  })
}
