import type { PersonalData } from '../personal-data.ts'

export const CURATION_DATA: PersonalData = {
  name: 'appeals',
  collect: (db, { id }) =>
    db
      .selectFrom('curationAppeal as appeal')
      .innerJoin('curationDecision as decision', 'decision.id', 'decisionId')
      .select(['entity', 'subjectId', 'text', 'appeal.createdAt'])
      .where('accountId', '=', id)
      .orderBy('appeal.createdAt')
      .execute(),
}
