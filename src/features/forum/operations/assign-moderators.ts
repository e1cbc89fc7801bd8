import { AppError } from '#client/errors.ts'
import type { Build } from '#client/transactions/run.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { FORUM_LIMITS, type TreeNode } from '#protocol/forum/tree.ts'
import { t } from '#ui/text.ts'

/** Makes these workers the category's moderators. Those who go are sent first, which frees their places. */
export const assignModerators =
  ({ id, moderatorIds }: TreeNode, workerIds: string[]): Build =>
  () => {
    if (workerIds.length > FORUM_LIMITS.moderators)
      throw new AppError('TooManyModerators', t`A category has at most ${FORUM_LIMITS.moderators} moderators.`)
    const change = (ids: string[], except: string[], newValue: boolean): Call[] =>
      ids
        .filter((workerId) => !except.includes(workerId))
        .map((workerId) => BigInt(workerId.split('-')[1]!))
        .map((moderatorId) =>
          call('forum.updateCategoryMembershipOfModerator', { moderatorId, categoryId: BigInt(id), newValue }),
        )
    const calls = [...change(moderatorIds, workerIds, false), ...change(workerIds, moderatorIds, true)]
    if (!calls.length) throw new AppError('NothingChanged', t`Nothing has been changed.`)
    return { call: atomically(calls) }
  }
