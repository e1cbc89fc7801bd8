/** Every change to the directory goes through here, and is tried on the gateway's records before it is signed. */
import { asWorker } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { poll } from '#client/poll.ts'
import { Roles } from '#client/queries.ts'
import { mainRole, rolesOf, type Role } from '#client/roles.ts'
import { currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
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
export async function dryRun(operations: Operation[], done?: string[]): Promise<Signer> {
  const member = currentMember()
  const role = mainRole((await fetchQuery(Roles, rolesOf(member, 'contentWorkingGroup'))).workers)
  try {
    return { actor: await actorFor(gateway, actorsOf(member, role), operations, done), role }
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

/** For a list of several batches: what an earlier try has saved, and who hears the same after each batch of this one. */
interface Progress {
  createdIds?: string[]
  onSaved?: (createdIds: string[]) => void
}

/** Answers with what each operation created. Those of the last batch are all '' if the index lags. */
export async function send(report: Report, operations: Operation[], progress: Progress = {}): Promise<string[]> {
  if (!operations.length) return []
  report(t`Checking…`)
  const signer = await dryRun(operations, progress.createdIds)

  async function sendBatch(batch: Operation[], done: string[]): Promise<string[]> {
    const receipt = await runTransaction(report, signedBy(signer, batch))
    const isLast = done.length + batch.length === operations.length
    const ask = async () => (await fetchQuery(RemarkOutcome, { id: remarkIdOf(receipt) }).catch(() => null))?.outcome
    // It is on chain by now, so no failure to ask may invite sending it again. The next batch needs the answer.
    let outcome = await ask()
    if (!outcome && !isLast) await poll(async () => Boolean((outcome = await ask())), Infinity)
    if (outcome?.refusal)
      throw new AppError('Overtaken', t`Someone changed the directory just before you. ${outcome.refusal}`)
    const createdIds = outcome?.createdIds ?? batch.map(() => '')
    progress.onSaved?.([...done, ...createdIds])
    return createdIds
  }
  return inBatches(operations, sendBatch, progress.createdIds)
}
