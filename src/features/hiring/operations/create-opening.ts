import { asLead } from '#client/as-role.ts'
import { config } from '#client/config.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { OpeningMetadata } from '#protocol/metadata/hiring.ts'
import { refuseRules } from '#protocol/remarks/hiring.ts'
import { metadataOf, openingLimits, rulesOf, type OpeningInput, type Question } from './opening-input.ts'
import { chainTime, ensureApplies } from './refusals.ts'
import { leadRemarkCall, stakingMore } from './role.ts'
import { statusCall } from './set-status.ts'

/** Its rules go in the same transaction, so that nobody can apply before them. It replaces the announcement `upcomingId`. */
export const createOpening = (group: Group, input: OpeningInput, questions: Question[], upcomingId?: string): Build =>
  asLead(group, async ({ chain }, lead) => {
    const [limits, rules] = [await openingLimits(chain, group), rulesOf(input)]
    const hasRules = config.gatewayFeatures && Object.values(rules).some((rule) => rule !== undefined)
    if (hasRules) ensureApplies(refuseRules(rules, true, await chainTime(chain)))
    return stakingMore(chain, { group, worker: lead, amount: limits.leadStake }, [
      call(`${group}.addOpening`, {
        description: OpeningMetadata.encode(metadataOf(input, questions)),
        openingType: 'Regular',
        stakePolicy: { stakeAmount: input.stake, leavingUnstakingPeriod: input.unstaking ?? limits.leastUnstaking },
        rewardPerBlock: input.reward,
      }),
      ...(hasRules ? [leadRemarkCall(group, { setOpeningRules: rules })] : []),
      ...(upcomingId ? [statusCall(group, { removeUpcomingOpening: { id: upcomingId } })] : []),
    ])
  })
