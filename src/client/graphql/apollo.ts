import {
  ApolloClient,
  ApolloLink,
  HttpLink,
  InMemoryCache,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client'
import { config } from '../config.ts'
import { useSession } from '../session.ts'
import { classify } from './operation-kind.ts'

let isSessionWanted = false

/** For someone who has rights without being a member. It lasts until the page is loaded anew. */
export const alwaysSendSession = (): void => void (isSessionWanted = true)

export const sendsSession = (): boolean => isSessionWanted || useSession.getState().member !== null

const route = new ApolloLink((operation, forward) => {
  const { kind, document } = classify(operation.query)
  const isGovernance = kind === 'governance'
  const withSession = operation.getContext().withSession === true || sendsSession()
  operation.query = document
  // Public data needs no session. The query node has none, and refuses requests that could carry a cookie.
  operation.setContext({
    uri: isGovernance ? config.governanceApi : config.contentApi,
    credentials: withSession && (!isGovernance || config.gatewayFeatures) ? 'include' : 'omit',
  })
  return forward(operation)
})

export const apollo = new ApolloClient({ link: route.concat(new HttpLink()), cache: new InMemoryCache() })

/** Asks the network, whatever the cache holds. */
export async function fetchQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await apollo.query({ query, variables, fetchPolicy: 'no-cache' })
  return data!
}

let lastRefresh = Promise.resolve()
let nextRefresh: Promise<void> | null = null

/**
 * Brings what is on screen up to date. A query that fails shows its own error. Apollo would answer from a refresh that
 * is still under way, and so from before the change; hence this waits for it, together with all who ask meanwhile.
 */
export function refreshScreen(): Promise<void> {
  nextRefresh ??= lastRefresh = lastRefresh.then(async () => {
    nextRefresh = null
    await apollo.refetchQueries({ include: 'active' }).catch(() => {})
  })
  return nextRefresh
}
