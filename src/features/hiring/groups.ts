import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import { max, sum } from '#protocol/chain/funds.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { t } from '#ui/text.ts'
import type { Groups } from './group-queries.ts'
import { formatBlocks } from './words.ts'

type Answer = ResultOf<typeof Groups>

export interface GroupFacts {
  id: Group
  metadata: Answer['groups'][number]['metadata']
  leadHandle: string | undefined
  workerCount: number
  budget: bigint
  /** Missed rewards, which the group pays as soon as it can. */
  owed: bigint
  rewardPerBlock: bigint
}

export const groupVariables = (id?: Group): VariablesOf<typeof Groups> => ({
  where: id ? { id_eq: id } : {},
  workers: { isActive_eq: true, ...(id && { group: { id_eq: id } }) },
})

export function factsOf(id: Group, answer: Answer): GroupFacts {
  const group = answer.groups.find((one) => one.id === id)
  const workers = answer.workers.filter((worker) => worker.group.id === id)
  return {
    id,
    metadata: group?.metadata ?? null,
    leadHandle: workers.find(({ isLead }) => isLead)?.membership.handle,
    workerCount: workers.length,
    budget: max(BigInt(group?.budget ?? 0), 0n),
    owed: sum(workers.map(({ missingRewardAmount }) => BigInt(missingRewardAmount ?? 0))),
    rewardPerBlock: sum(workers.map(({ rewardPerBlock }) => BigInt(rewardPerBlock))),
  }
}

/** How long the budget lasts at present rewards, once its debts are paid. */
export function runwayOf({ budget, owed, rewardPerBlock }: GroupFacts): string {
  if (!rewardPerBlock) return t`Nobody is paid`
  const blocks = (budget - owed) / rewardPerBlock
  return blocks > 0n ? formatBlocks(Number(blocks)) : t`Used up`
}
