import { signRequest } from '#protocol/auth.ts'
import { PEOPLE, type Person } from '../people.ts'
import { post, type Community } from './members.ts'

/** Signs in as one of those who have an account, sends the requests, and signs out. */
export async function mutateAs(
  { origin, config, accounts }: Community,
  person: Person,
  requests: { query: string; variables: object }[],
): Promise<void> {
  const auth = origin + config.authApi
  const { key } = await accounts(PEOPLE[person].handle)
  const login = await post(`${auth}/login`, signRequest(key, config.appName, Date.now(), { action: 'login' }))
  const session = { cookie: login.headers.getSetCookie()[0]!.split(';')[0]! }
  for (const request of requests) {
    const { errors } = (await (await post(origin + config.contentApi, request, session)).json()) as { errors?: Error[] }
    if (errors) throw new Error(`The gateway refused the demo: ${errors[0]?.message}`)
  }
  await post(`${auth}/logout`, {}, session)
}
