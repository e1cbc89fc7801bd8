import { CombinedGraphQLErrors, type OperationVariables, type TypedDocumentNode } from '@apollo/client'
import { AppError } from '#client/errors.ts'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import { withSession } from '#client/with-session.ts'
import { t } from '#ui/text.ts'

/** Sends a mutation. A refusal often means that a colleague was quicker, so the screen catches up before it shows. */
export async function askGateway<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  try {
    return (await withSession(() => apollo.mutate({ mutation, variables }))).data!
  } catch (cause) {
    if (!CombinedGraphQLErrors.is(cause)) throw cause
    await refreshScreen()
    const { code, handle } = cause.errors[0]?.extensions ?? {}
    const message = code === 'CLAIMED' ? t`${handle as string} has just claimed this.` : `${cause.message}.`
    throw new AppError('Refused', message, { cause })
  }
}
