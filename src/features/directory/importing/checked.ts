import { AppError } from '#client/errors.ts'
import { FILE_LIMITS, TOO_LARGE, type Plan } from '#protocol/directory/files/findings.ts'
import { findingOf } from '#protocol/directory/files/import-entities.ts'
import type { Class } from '#protocol/directory/model.ts'
import { dryRun, refusalIn, type Signer } from '../operations/send.ts'
import { inWords } from '../source.ts'

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > FILE_LIMITS.megabytes * 1e6) throw new AppError('FileTooLarge', `${file.name}: ${inWords(TOO_LARGE)}`)
  return new Uint8Array(await file.arrayBuffer())
}

/** `signer` is there if the plan can be sent. */
export type Checked<P extends Plan> = P & { signer?: Signer }

/** Tries the whole plan, so that no batch is paid for when a later one would be refused. */
export async function checked<P extends Plan>(plan: P, owner?: Class): Promise<Checked<P>> {
  if (plan.problems.length || !plan.operations.length) return plan
  try {
    return { ...plan, signer: await dryRun(plan.operations) }
  } catch (error) {
    const refusal = refusalIn(error)
    if (!refusal) throw error
    return { ...plan, problems: [findingOf(plan, refusal, owner)] }
  }
}
