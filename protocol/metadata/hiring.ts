import { enumeration, message, string, uint32, uint64, type Decoded } from './message.ts'

export const QUESTION_TYPES = ['TEXTAREA', 'TEXT'] as const

/** `type` is a position in `QUESTION_TYPES`. */
const Question = message('ApplicationFormQuestion', { question: [1, string], type: [2, enumeration] })

export const OpeningMetadata = message('OpeningMetadata', {
  shortDescription: [1, string],
  description: [2, string],
  hiringLimit: [3, uint32],
  /** In seconds. */
  expectedEndingTimestamp: [4, uint32],
  applicationDetails: [5, string],
  applicationFormQuestions: [6, Question, 'repeated'],
  title: [7, string],
})

export const ApplicationMetadata = message('ApplicationMetadata', { answers: [1, string, 'repeated'] })

const UpcomingOpeningMetadata = message('UpcomingOpeningMetadata', {
  /** In seconds. */
  expectedStart: [1, uint32],
  rewardPerBlock: [2, uint64],
  minApplicationStake: [3, uint64],
  metadata: [4, OpeningMetadata],
})

const WorkingGroupMetadata = message('WorkingGroupMetadata', {
  description: [1, string],
  about: [2, string],
  status: [3, string],
  statusMessage: [4, string],
})

/** What a lead sends as the group's status text. */
export const WorkingGroupMetadataAction = message('WorkingGroupMetadataAction', {
  setGroupMetadata: [1, message('SetGroupMetadata', { newMetadata: [1, WorkingGroupMetadata] })],
  addUpcomingOpening: [2, message('AddUpcomingOpening', { metadata: [1, UpcomingOpeningMetadata] })],
  removeUpcomingOpening: [3, message('RemoveUpcomingOpening', { id: [1, string] })],
})
export type WorkingGroupMetadataAction = Decoded<typeof WorkingGroupMetadataAction>
