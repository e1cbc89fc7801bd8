import { AppError } from '#client/errors.ts'
import { POLL_LIMITS, type ForumRefusal } from '#protocol/remarks/forum.ts'
import { t } from '#ui/text.ts'

const { questionLength, optionLength, fewestOptions, mostOptions, days } = POLL_LIMITS

export const REFUSALS: Record<ForumRefusal, () => string> = {
  ThreadClosed: () => t`This thread is closed.`,
  PostRemoved: () => t`This post has been removed.`,
  UnknownReaction: () => t`There is no such reaction.`,
  NotThreadAuthor: () => t`Only the member who started a thread can add a poll to it.`,
  PollExists: () => t`This thread has a poll already.`,
  BadQuestion: () => t`Ask a question of at most ${questionLength} characters.`,
  BadOptions: () =>
    t`Give ${fewestOptions} to ${mostOptions} different answers, each of at most ${optionLength} characters.`,
  BadClosingDate: () => t`Choose a moment within the next ${days} days.`,
  PollClosed: () => t`This poll has closed.`,
  UnknownOption: () => t`Choose one of the answers.`,
}

/** The chain charges for a remark even if the gateway then ignores it, so the gateway's rule is tried first. */
export function ensureApplies(refusal: ForumRefusal | null): void {
  if (refusal) throw new AppError(refusal, REFUSALS[refusal]())
}
