/** The gateway's operator, those whom it gives permissions, and programs. Each signs in as a real one would. */
import { Browser, newKey, signed } from './accounts.ts'

export const OPERATOR_SECRET = 'the-operator-secret-of-a-test-gateway'

export async function anonymous(gatewayUrl: string, userId?: string) {
  const browser = new Browser(gatewayUrl)
  return { browser, userId: (await browser.post('/anonymous-auth', { userId })).body.userId as string }
}

export async function program(gatewayUrl: string, key = newKey()) {
  const door = new Browser(gatewayUrl)
  const { nonce } = (await door.post('/program-nonce', { address: key.address })).body
  const { token } = (await door.post('/program-login', signed(key, { action: 'programLogin', nonce }))).body
  return { browser: new Browser(gatewayUrl, { authorization: `Bearer ${token}` }), address: key.address, token }
}
