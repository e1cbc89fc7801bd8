import { RATE_LIMITS } from '#server/gateway/settings.ts'
import {
  Browser,
  lettersTo,
  newArtifacts,
  newEmail,
  newKey,
  newMember,
  signed,
  signUp,
  tokenIn,
} from '#server/testing/accounts.ts'

/** Sends a request, with `input` as its body or query, and names the status that Orion would answer. */
export type Ask = (browser: Browser, route: string, status: number, input?: object) => Promise<Record<string, string>>

/** The life of one account, with each mistake that can be made on the way. The gateway has its default limits. */
export async function walkAuthApi(url: string, outbox: string, ask: Ask, unseen: () => string[]): Promise<void> {
  let callers = 0
  const newBrowser = (): Browser => new Browser(url, { 'x-forwarded-for': `192.0.2.${++callers}` })
  const [browser, stranger] = [newBrowser(), newBrowser()]
  const [{ key, memberId }, other] = [await newMember(browser), await signUp(newBrowser())]
  const [email, artifacts] = [newEmail(), newArtifacts()]

  await ask(browser, 'POST /anonymous-auth', 400, { userId: null })
  await ask(browser, 'POST /anonymous-auth', 401, { userId: 'unknown' })
  const { userId } = await ask(browser, 'POST /anonymous-auth', 200)
  await ask(browser, 'POST /anonymous-auth', 200, { userId })

  const interaction = { type: 'click', entityId: '1' }
  await ask(stranger, 'POST /register-user-interaction', 401, interaction)
  await ask(browser, 'POST /register-user-interaction', 400)
  await ask(browser, 'POST /register-user-interaction', 200, interaction)
  await ask(browser, 'POST /register-user-interaction', 429, interaction)

  const creation = { action: 'createAccount', email, memberId, encryptionArtifacts: artifacts } as const
  await ask(stranger, 'POST /account', 401, signed(key, creation))
  await ask(browser, 'POST /account', 400, signed(newKey(), creation))
  await ask(browser, 'POST /account', 404, signed(key, { ...creation, memberId: '999' }))
  await ask(browser, 'POST /account', 409, signed(key, { ...creation, email: other.email }))
  await ask(browser, 'POST /account', 200, signed(key, creation))

  await ask(browser, 'GET /artifacts', 400, { email })
  await ask(browser, 'GET /artifacts', 404, { email: other.email, id: artifacts.id })
  await ask(browser, 'GET /artifacts', 200, { email, id: artifacts.id })

  const login = { action: 'login' } as const
  await ask(browser, 'POST /login', 400, { ...signed(key, login), signature: signed(newKey(), login).signature })
  await ask(browser, 'POST /login', 401, signed(newKey(), login))
  const { accountId = '' } = await ask(browser, 'POST /login', 200, signed(key, login))

  const sessionKey = { cipherKey: artifacts.id, cipherIv: artifacts.cipherIv }
  await ask(stranger, 'GET /session-artifacts', 401)
  await ask(browser, 'GET /session-artifacts', 404)
  await ask(stranger, 'POST /session-artifacts', 401, sessionKey)
  await ask(browser, 'POST /session-artifacts', 400, { ...sessionKey, cipherIv: '0'.repeat(35) })
  await ask(browser, 'POST /session-artifacts', 200, sessionKey)
  await ask(browser, 'POST /session-artifacts', 409, sessionKey)
  await ask(browser, 'GET /session-artifacts', 200)

  const askForLink = 'POST /request-email-confirmation-token'
  await ask(browser, askForLink, 404, { email: newEmail() })
  for (const status of [200, 200, 200, 200, 200, 429]) await ask(browser, askForLink, status, { email })
  const token = tokenIn(lettersTo(outbox, email).at(-1)!)
  await ask(browser, 'POST /confirm-email', 200, { token })
  await ask(browser, 'POST /confirm-email', 400, { token })
  await ask(browser, askForLink, 400, { email })

  const change = { action: 'changeAccount', gatewayAccountId: accountId, newArtifacts: newArtifacts() } as const
  await ask(stranger, 'POST /change-account', 401, signed(key, change))
  await ask(browser, 'POST /change-account', 400, signed(key, { ...change, gatewayAccountId: other.gatewayAccountId }))
  await ask(browser, 'POST /change-account', 409, signed(other.key, change))
  await ask(browser, 'POST /change-account', 200, signed(newKey(), change))

  await ask(stranger, 'POST /logout', 401)
  await ask(browser, 'POST /logout', 200)
  await ask(browser, 'POST /logout', 400)

  const eager = newBrowser()
  for (let sent = 0; sent < RATE_LIMITS.overall.requests; sent++) await eager.post('/logout')
  for (const answer of unseen()) if (answer.endsWith(' 429')) await ask(eager, answer.slice(0, -4), 429)
}
