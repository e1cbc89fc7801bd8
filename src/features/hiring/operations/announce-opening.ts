import { asLead } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { metadataOf, toSeconds, type OpeningInput, type Question } from './opening-input.ts'
import { statusCall } from './set-status.ts'

/** An announcement locks no stake, and takes no applications. */
export function announceOpening(group: Group, input: OpeningInput, questions: Question[]): Build {
  const metadata = {
    expectedStart: toSeconds(input.startsAt),
    rewardPerBlock: input.reward ?? undefined,
    minApplicationStake: input.stake,
    metadata: metadataOf(input, questions),
  }
  return asLead(group, () => ({ call: statusCall(group, { addUpcomingOpening: { metadata } }) }))
}

export const removeAnnouncement = (group: Group, id: string): Build =>
  asLead(group, () => ({ call: statusCall(group, { removeUpcomingOpening: { id } }) }))
