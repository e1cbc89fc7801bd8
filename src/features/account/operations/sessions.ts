import { authApi } from '#client/auth-api.ts'
import { withSession } from '#client/with-session.ts'
import type { SessionSummary } from '#protocol/auth.ts'

export const listSessions = async (): Promise<SessionSummary[]> =>
  (await withSession(() => authApi().get<{ sessions: SessionSummary[] }>('/sessions'))).sessions

export const endSessions = (which: { id: string } | { others: true }): Promise<unknown> =>
  withSession(() => authApi().post('/end-session', which))
