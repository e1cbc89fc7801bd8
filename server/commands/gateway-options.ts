import { Option } from 'commander'
import type { GatewaySettings } from '#server/gateway/settings.ts'
import { userPath } from './serve.ts'

export const configOption = (): Option =>
  new Option('--config <file>', 'a JSON file of the gateway’s settings; see docs/accounts-api.md').argParser(userPath)

export const SECRETS_HELP = `
Environment:
  SMTP_URL           the mail server, such as smtps://user:password@host; without it, mail goes to a folder
  CAPTCHA_SECRET     the secret that goes with captcha.siteKey in the --config file
  FAUCET_BYPASS_KEY  whoever sends this key skips the faucet’s captcha and limits`

export const whereMailGoes = ({ smtpUrl, outbox }: GatewaySettings): string =>
  smtpUrl ? `E-mail goes through ${new URL(smtpUrl).host}` : `E-mail is not sent, but saved in ${outbox}`
