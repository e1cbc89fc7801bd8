import { existsSync } from 'node:fs'
import { Option } from 'commander'
import type { GatewaySettings } from '#server/gateway/settings.ts'
import { userPath } from './serve.ts'

export const configOption = (): Option =>
  new Option('--config <file>', 'a JSON file of the gateway’s settings; see docs/accounts-api.md').argParser(userPath)

export const SECRETS_HELP = `
Environment:
  DATABASE_URL       PostgreSQL, such as postgres://user:password@host/name; without it, a database in the data folder
  SMTP_URL           the mail server, such as smtps://user:password@host; without it, mail goes to a folder
  CAPTCHA_SECRET     the secret that goes with captcha.siteKey in the --config file
  OPERATOR_SECRET    opens /operator, in place of the secret that the first start generates
  FAUCET_BYPASS_KEY  whoever sends this key skips the faucet’s captcha and limits`

export const whereMailGoes = ({ smtpUrl, outbox }: GatewaySettings): string =>
  smtpUrl ? `E-mail goes through ${new URL(smtpUrl).host}` : `E-mail is not sent, but saved in ${outbox}`

/** The secret itself is never printed, since logs are kept and passed on. */
export function whereOperatorSecretIs({ operatorSecret, operatorSecretFile, appUrl }: GatewaySettings): string {
  const secret = operatorSecret
    ? 'in OPERATOR_SECRET'
    : operatorSecretFile && existsSync(operatorSecretFile)
      ? `in ${operatorSecretFile}`
      : 'that the first start generated. If it is lost, set OPERATOR_SECRET'
  return `${appUrl}/operator opens with the secret ${secret}`
}
