import { CombinedGraphQLErrors, type OperationVariables, type TypedDocumentNode } from '@apollo/client'
import { AppError } from '#client/errors.ts'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'

/** Sends a mutation and brings the screen up to date, also after a refusal: the right to it may have ended. */
export async function change<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  attempt = (send: () => Promise<Data>): Promise<Data> => send(),
): Promise<Data> {
  try {
    return await attempt(async () => (await apollo.mutate({ mutation, variables })).data!)
  } catch (cause) {
    throw CombinedGraphQLErrors.is(cause) ? new AppError('Refused', `${cause.message}.`, { cause }) : cause
  } finally {
    await refreshScreen()
  }
}
