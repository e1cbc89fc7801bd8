import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { remarkAs } from './moderator.ts'

export const hideCategory =
  (role: Role, id: string, isHidden: boolean, reason: string): Build =>
  () => ({ call: remarkAs(role, { setCategoryHidden: { categoryId: BigInt(id), isHidden, rationale: reason } }) })
