import { graphql, http, HttpResponse, ws } from 'msw'
import { setupServer } from 'msw/node'

export const CONFIG = {
  appName: 'Tributary',
  chainUrl: '/chain',
  contentApi: '/content',
  governanceApi: '/governance',
  authApi: '/api/v1',
  faucetUrl: '/faucet/register',
}

/** Two addresses, so that a test notices an operation that goes to the wrong API. */
export const contentApi = graphql.link('*/content')
export const governanceApi = graphql.link('*/governance')

export const answer = (data: object) => () => HttpResponse.json({ data })

export const api = setupServer(
  http.get('*/config.json', () => HttpResponse.json(CONFIG)),
  // Without subscriptions, the app asks for the index's height, which a test can answer.
  ws.link(/\/(content|governance)$/).addEventListener('connection', ({ client }) => client.close()),
  contentApi.query('Avatars', answer({ memberships: [] })),
)
