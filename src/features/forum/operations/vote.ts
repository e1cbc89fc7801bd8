import type { Build } from '#client/transactions/run.ts'
import { memberRemarkCall } from '#protocol/remarks/envelope.ts'
import { refuseVote } from '#protocol/remarks/forum.ts'
import type { Poll } from '../thread.ts'
import { ensureApplies } from './refusals.ts'

export const vote =
  (poll: Poll, option: number, isOpen: boolean): Build =>
  ({ memberId }) => {
    const facts = { isOpen, optionCount: poll.options.length, closesAt: new Date(poll.closesAt), now: new Date() }
    ensureApplies(refuseVote(option, facts))
    return { call: memberRemarkCall(memberId, { forum: { vote: { threadId: BigInt(poll.id), option } } }) }
  }
