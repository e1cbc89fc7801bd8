import { runTransaction, type Report } from '#client/transactions/run.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { addCuratorCall, createCuratorGroupCall, groupsThatHideVideos } from '#protocol/curators.ts'
import { plural } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Chain } from '#workers/chain/types.ts'
import { groupOf } from '../openings.ts'
import type { Opening } from '../queries.ts'

/**
 * Gives new content workers a place in a curator group, making groups as they are needed. Only the lead's own calls
 * take worker and group ids, so the next ones can be read beforehand.
 */
async function seatCurators(chain: Chain, count: number): Promise<Call[]> {
  const [groups, groupSize, firstWorkerId, firstGroupId] = await Promise.all([
    groupsThatHideVideos(chain.read),
    chain.constant('content.maxNumberOfCuratorsPerGroup'),
    chain.read('contentWorkingGroup.nextWorkerId'),
    chain.read('content.nextCuratorGroupId'),
  ])
  const seats = groups.flatMap(({ id, curators }) => Array<bigint>(Math.max(groupSize - curators.size, 0)).fill(id))
  const calls: Call[] = []
  for (let id = firstGroupId; seats.length < count; id++) {
    calls.push(createCuratorGroupCall())
    seats.push(...Array<bigint>(groupSize).fill(id))
  }
  return [
    ...calls,
    ...seats.slice(0, count).map((groupId, position) => addCuratorCall(groupId, firstWorkerId + BigInt(position))),
  ]
}

/** Hires the applicants and closes the opening. */
export async function hire(opening: Opening, applicationIds: number[], report: Report): Promise<void> {
  const group = groupOf(opening)
  const fill = call(`${group}.fillOpening`, {
    openingId: BigInt(opening.runtimeId),
    successfulApplicationIds: new Set(applicationIds.map(BigInt)),
  })
  await runTransaction(report, async ({ chain }) => ({
    call: atomically([
      fill,
      ...(group === 'contentWorkingGroup' ? await seatCurators(chain, applicationIds.length) : []),
    ]),
  }))
  showToast(plural(applicationIds.length, 'Hired # applicant.', 'Hired # applicants.'))
}
