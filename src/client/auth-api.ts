import { AuthClient } from '#protocol/auth-client.ts'
import { authSettings } from './config.ts'

let client: AuthClient | undefined

/** For requests that need no key of the wallet's. */
export const authApi = (): AuthClient => (client ??= new AuthClient(authSettings(), (url, init) => fetch(url, init)))
