import type { Hex } from './bytes.ts'
import type { Look } from './look.ts'

/** What `/config.json` holds, so that one build of the app serves any network. URLs may be relative. */
export interface AppConfig {
  /** Also the name that signed requests must carry. */
  appName: string
  chainUrl: string
  /** The only chain for which the wallet signs. Without it, that is the chain of the node at `chainUrl`. */
  genesisHash?: Hex
  contentApi: string
  governanceApi: string
  /** Ends in `/api/v1`. */
  authApi: string
  /** Ends in `/register`. Without one, newcomers buy a membership with a browser extension. */
  faucetUrl?: string
  /** Present where the faucet wants a `captchaToken`. The script has hCaptcha's interface. */
  captcha?: { siteKey: string; scriptUrl: string }
  /** True where the APIs are a Tributary gateway's. Without it the app asks only what Orion and the query node answer. */
  gatewayFeatures?: boolean
  /** The app on chain whose key the content API holds. With it, new channels and videos are credited to that app. */
  appId?: string
  /** The server of the app's pages fills in these two from the gateway. On a static host, write them by hand. */
  look?: Partial<Look>
  /** The app then shows only a notice of maintenance. */
  isKilled?: boolean
  /** Sign-ins to offer on the sign-in page. Only a local network with the demo community has any. */
  demoAccounts?: DemoAccount[]
}

export interface DemoAccount {
  role: string
  email: string
  password: string
}
