import { asLead } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import type { Opening } from '../openings.ts'
import { groupOf } from '../words.ts'

export const cancelOpening = (opening: Opening): Build =>
  asLead(groupOf(opening), () => ({
    call: call(`${groupOf(opening)}.cancelOpening`, { openingId: BigInt(opening.runtimeId) }),
  }))
