import * as z from 'zod/mini'
import type { Build } from '#client/transactions/run.ts'
import { memberRemarkCall } from '#protocol/remarks/envelope.ts'
import { refusePoll, type CreatePoll, type ForumRefusal } from '#protocol/remarks/forum.ts'
import { REFUSALS } from './refusals.ts'

export const pollFields = { question: z.string(), options: z.string(), closesAt: z.string() }

export type PollInput = Record<keyof typeof pollFields, string>

export const toPoll = ({ question, options, closesAt }: PollInput): CreatePoll => ({
  question: question.trim(),
  options: options
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean),
  closesAt: BigInt(Math.max(new Date(closesAt).getTime() || 0, 0)),
})

const FIELD_AT_FAULT: Partial<Record<ForumRefusal, keyof PollInput>> = {
  BadOptions: 'options',
  BadClosingDate: 'closesAt',
}

/** Holds the poll against the gateway's rule, and shows a refusal at the field that causes it. */
export function checkPoll({ value, issues }: z.core.ParsePayload<PollInput>): void {
  const refusal = refusePoll(toPoll(value), { isOpen: true, isAuthor: true, hasPoll: false, now: new Date() })
  if (refusal)
    issues.push({
      code: 'custom',
      input: value,
      path: [FIELD_AT_FAULT[refusal] ?? 'question'],
      message: REFUSALS[refusal](),
    })
}

export const pollInput = z.object(pollFields).check(checkPoll)

export const createPoll =
  (threadId: string, input: PollInput): Build =>
  ({ memberId }) => ({
    call: memberRemarkCall(memberId, { forum: { createPoll: { ...toPoll(input), threadId: BigInt(threadId) } } }),
  })
