import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { archivalCall, explained } from './moderator.ts'

export const archiveCategory =
  (role: Role, id: string, isArchived: boolean, reason?: string): Build =>
  () => ({ call: explained(role, archivalCall(role, id, isArchived), reason) })
