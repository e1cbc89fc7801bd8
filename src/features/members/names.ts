import { AppError } from '#client/errors.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'

/** The chain would refuse a taken handle too, but only after charging its fee. */
export async function ensureHandleFree(chain: Chain, handle: string): Promise<void> {
  if ((await chain.memberByHandle(handle)) !== null)
    throw new AppError('HandleTaken', t`The handle “${handle}” is taken. Choose another.`)
}
