import { CombinedGraphQLErrors } from '@apollo/client'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { apollo } from '../graphql/apollo.ts'
import { withSession } from '../with-session.ts'
import { withVisit } from '../with-visit.ts'
import { ReportChannel, ReportComment, ReportVideo } from './queries.ts'

const MUTATIONS = { Video: ReportVideo, Channel: ReportChannel, Comment: ReportComment }

export interface Reported {
  kind: keyof typeof MUTATIONS
  id: string
}

/** False if this visitor had reported it before. */
export async function sendReport({ kind, id }: Reported, rationale: string): Promise<boolean> {
  const send = () =>
    apollo.mutate({ mutation: MUTATIONS[kind], variables: { id, rationale }, context: { withSession: true } })
  try {
    return (await withSession(() => withVisit(send))).data!.report.created
  } catch (cause) {
    if (!CombinedGraphQLErrors.is(cause) || cause.errors[0]?.extensions?.code !== 'TOO_MANY_REQUESTS') throw cause
    throw new AppError('TooManyReports', t`You have sent many reports lately. Try again later.`, { cause })
  }
}
