import { enumeration, message, string, uint32 } from './message.ts'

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
