/** The forum's remarks. Each rule answers with why the remark would change nothing, or with null if it applies. */
import { bool, enumeration, message, string, uint32, uint64, type Decoded } from '../metadata/message.ts'

/** A reaction travels as its position here, so new ones go at the end. */
export const REACTIONS = ['LIKE', 'LOVE', 'LAUGH', 'CELEBRATE', 'INSIGHT', 'THANKS'] as const
export type Reaction = (typeof REACTIONS)[number]

export const POLL_LIMITS = { questionLength: 200, optionLength: 100, fewestOptions: 2, mostOptions: 10, days: 366 }

const DAY_MS = 86_400_000

const ReactToPost = message('ReactToPost', {
  postId: [1, uint64, 'required'],
  reaction: [2, enumeration, 'required'],
  isOn: [3, bool, 'required'],
})

const CreatePoll = message('CreatePoll', {
  /** Left out, it means the thread that the sender started earlier in this block, whose id nobody could know. */
  threadId: [1, uint64],
  question: [2, string, 'required'],
  options: [3, string, 'repeated'],
  /** Milliseconds since 1970. */
  closesAt: [4, uint64, 'required'],
})
export type CreatePoll = Decoded<typeof CreatePoll>

const Vote = message('Vote', { threadId: [1, uint64, 'required'], option: [2, uint32, 'required'] })

const SetCategoryHidden = message('SetCategoryHidden', {
  categoryId: [1, uint64, 'required'],
  isHidden: [2, bool, 'required'],
  rationale: [3, string],
})

const ModerateLockedThread = message('ModerateLockedThread', {
  threadId: [1, uint64, 'required'],
  rationale: [2, string, 'required'],
})

/** The reason for the call just before it, for the calls that take none. */
const Explain = message('Explain', { rationale: [1, string, 'required'] })

/** Members send the first three, the forum's lead and moderators the rest. Only the first one that is set counts. */
export const ForumRemark = message('ForumRemark', {
  reactToPost: [1, ReactToPost],
  createPoll: [2, CreatePoll],
  vote: [3, Vote],
  setCategoryHidden: [4, SetCategoryHidden],
  moderateLockedThread: [5, ModerateLockedThread],
  explain: [6, Explain],
})
export type ForumRemark = Decoded<typeof ForumRemark>

export type ForumRefusal =
  | 'ThreadClosed'
  | 'PostRemoved'
  | 'UnknownReaction'
  | 'NotThreadAuthor'
  | 'PollExists'
  | 'BadQuestion'
  | 'BadOptions'
  | 'BadClosingDate'
  | 'PollClosed'
  | 'UnknownOption'

/** `isOpen`: the thread is visible, on chain, and in no archived category. */
interface InThread {
  isOpen: boolean
}

export function refuseReaction(
  reaction: number,
  { isOpen, isVisible }: InThread & { isVisible: boolean },
): ForumRefusal | null {
  if (!REACTIONS[reaction]) return 'UnknownReaction'
  if (!isVisible) return 'PostRemoved'
  return isOpen ? null : 'ThreadClosed'
}

const fits = (text: string, length: number): boolean => text.trim() !== '' && text.length <= length

export function refusePoll(
  { question, options = [], closesAt }: CreatePoll,
  { isOpen, isAuthor, hasPoll, now }: InThread & { isAuthor: boolean; hasPoll: boolean; now: Date },
): ForumRefusal | null {
  const { questionLength, optionLength, fewestOptions, mostOptions, days } = POLL_LIMITS
  const runsFor = Number(closesAt) - now.getTime()
  if (!isOpen) return 'ThreadClosed'
  if (!isAuthor) return 'NotThreadAuthor'
  if (hasPoll) return 'PollExists'
  if (!fits(question, questionLength)) return 'BadQuestion'
  if (options.length < fewestOptions || options.length > mostOptions) return 'BadOptions'
  if (new Set(options).size < options.length || !options.every((text) => fits(text, optionLength))) return 'BadOptions'
  return runsFor > 0 && runsFor <= days * DAY_MS ? null : 'BadClosingDate'
}

/** A member has one vote. Voting again moves it. */
export function refuseVote(
  option: number,
  { isOpen, optionCount, closesAt, now }: InThread & { optionCount: number; closesAt: Date; now: Date },
): ForumRefusal | null {
  if (!isOpen) return 'ThreadClosed'
  if (now >= closesAt) return 'PollClosed'
  return option >= 0 && option < optionCount ? null : 'UnknownOption'
}
