/** What openings and applications say. Other clients send Joystream's messages, plain text, or nothing at all. */
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { ApplicationMetadata, OpeningMetadata, QUESTION_TYPES } from '#protocol/metadata/hiring.ts'
import type { Decoded, Message } from '#protocol/metadata/message.ts'
import type { Database } from '../../../db/tables.ts'
import { toInt } from '../../handler.ts'
import { insert, update } from '../../rows.ts'

/** Some words happen to be protobuf, of unknown fields only. Null for those too. */
function decoded<T extends object>(type: Message<T>, bytes: Hex): T | null {
  const value = type.decode(bytes)
  return value && (bytes === '0x' || type.encode(value) !== '0x') ? value : null
}

/** Null for bytes that nobody could read. */
function textIn(bytes: Hex): string | null {
  const text = hexToText(bytes).trim()
  return text && !/\uFFFD|[^\P{Cc}\t\n\r]/u.test(text) ? text : null
}

export async function saveMetadata(
  db: Database,
  id: string,
  meta: Decoded<typeof OpeningMetadata>,
  originallyValid = true,
): Promise<void> {
  const { applicationFormQuestions = [], expectedEndingTimestamp, hiringLimit, ...texts } = meta
  await insert(db, 'WorkingGroupOpeningMetadata', {
    ...texts,
    id,
    originallyValid,
    hiringLimit: toInt(hiringLimit) || null,
    expectedEnding: expectedEndingTimestamp ? new Date(expectedEndingTimestamp * 1000) : null,
  })
  const questions = applicationFormQuestions.map(({ question, type = 0 }, index) => ({
    id: `${id}-${index}`,
    openingMetadataId: id,
    index,
    question,
    type: QUESTION_TYPES[type] ?? 'TEXTAREA',
  }))
  await insert(db, 'ApplicationFormQuestion', questions)
}

/** Plain text is taken for the description. */
export function addMetadata(db: Database, id: string, bytes: Hex): Promise<void> {
  const meta = decoded(OpeningMetadata, bytes)
  return saveMetadata(db, id, meta ?? { description: textIn(bytes) ?? undefined }, meta !== null)
}

/** Plain text is taken for the first answer. */
export async function addAnswers(db: Database, applicationId: string, openingId: string, bytes: Hex): Promise<void> {
  const answers = decoded(ApplicationMetadata, bytes)?.answers ?? [textIn(bytes) ?? []].flat()
  const questions = await db
    .selectFrom('ApplicationFormQuestion')
    .select('id')
    .where('openingMetadataId', '=', openingId)
    .orderBy('index')
    .execute()
  const rows = answers.slice(0, questions.length).map((answer, index) => ({
    id: `${applicationId}-${index}`,
    applicationId,
    questionId: questions[index]!.id,
    answer,
  }))
  await insert(db, 'ApplicationFormQuestionAnswer', rows)
  const note = answers.slice(questions.length).join('\n\n').trim()
  if (note) await update(db, 'WorkingGroupApplication', applicationId, { note })
}
