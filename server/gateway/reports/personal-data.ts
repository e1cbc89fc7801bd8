import type { PersonalData } from '../personal-data.ts'

export const REPORT_DATA: PersonalData = {
  name: 'reports',
  collect: (db, { id }) =>
    db
      .selectFrom('report')
      .select(['entity', 'subjectId', 'rationale', 'createdAt', 'dismissedAt'])
      .where('accountId', '=', id)
      .orderBy('createdAt')
      .execute(),
}
