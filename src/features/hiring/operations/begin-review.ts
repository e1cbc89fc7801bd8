import { asLead } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { beginReview as rulesInReview } from '#protocol/hiring/stages.ts'
import { fetchOpening, type Opening } from '../openings.ts'
import { groupOf } from '../words.ts'
import { chainTime, ensureApplies } from './refusals.ts'
import { leadRemarkCall } from './role.ts'

export const beginReview = (opening: Opening): Build =>
  asLead(groupOf(opening), async ({ chain }) => {
    const now = await chainTime(chain)
    ensureApplies(rulesInReview((await fetchOpening(opening.id, now)).rules, now) ? null : 'NotTakingApplications')
    return { call: leadRemarkCall(groupOf(opening), { beginReview: { openingId: BigInt(opening.runtimeId) } }) }
  })
