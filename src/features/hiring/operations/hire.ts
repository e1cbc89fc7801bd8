import { asLead } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { addCuratorCall, createCuratorGroupCall, groupsThatHideVideos } from '#protocol/curators.ts'
import { plural, t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Chain } from '#workers/chain/types.ts'
import { fetchOpening, type Opening } from '../openings.ts'
import { groupOf } from '../words.ts'
import { chainTime } from './refusals.ts'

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

/** The chain would hire anyone who has applied, so the gateway's rules are tried here. */
async function ensureRunning(chain: Chain, openingId: string, applicationIds: number[]): Promise<void> {
  const { running } = await fetchOpening(openingId, await chainTime(chain))
  if (!applicationIds.every((id) => running.some(({ runtimeId }) => runtimeId === id)))
    throw new AppError(
      'NotRunning',
      t`One of these applicants is no longer in the running. Reload the page to see who.`,
    )
}

/** Hires the applicants and closes the opening. */
export async function hire(opening: Opening, applicationIds: number[], report: Report): Promise<void> {
  const group = groupOf(opening)
  const fill = call(`${group}.fillOpening`, {
    openingId: BigInt(opening.runtimeId),
    successfulApplicationIds: new Set(applicationIds.toSorted((a, b) => a - b).map(BigInt)),
  })
  await runTransaction(
    report,
    asLead(group, async ({ chain }) => {
      await ensureRunning(chain, opening.id, applicationIds)
      const seating = group === 'contentWorkingGroup' ? await seatCurators(chain, applicationIds.length) : []
      return { call: atomically([fill, ...seating]) }
    }),
  )
  showToast(plural(applicationIds.length, 'Hired # applicant.', 'Hired # applicants.'))
}
