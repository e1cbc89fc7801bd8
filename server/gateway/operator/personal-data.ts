import type { PersonalData } from '../personal-data.ts'

export const OPERATOR_DATA: PersonalData = {
  name: 'permissions',
  async collect(db, { visitorIdHash }) {
    const held = db.selectFrom('operatorGrant').select('permission').where('visitorIdHash', '=', visitorIdHash)
    return (await held.orderBy('permission').execute()).map(({ permission }) => permission)
  },
}
