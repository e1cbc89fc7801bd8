import { SetupError } from '#server/service/errors.ts'
import { readJsonFile } from '#server/service/json-file.ts'
import { settingsFile } from './settings-file.ts'
import type { GatewaySettings } from './settings.ts'

const MIN_BYPASS_KEY_LENGTH = 16
const MIN_OPERATOR_SECRET_LENGTH = 32

/** No message quotes a value, since each holds a secret. */
function readSecrets(env: NodeJS.ProcessEnv): Pick<GatewaySettings, 'smtpUrl' | 'faucetBypassKey' | 'operatorSecret'> {
  const [smtpUrl, faucetBypassKey] = [env.SMTP_URL?.trim() || undefined, env.FAUCET_BYPASS_KEY?.trim() || undefined]
  // Without a host, nodemailer would try this machine.
  if (smtpUrl && !(/^smtps?:\/\//.test(smtpUrl) && URL.canParse(smtpUrl) && new URL(smtpUrl).hostname))
    throw new SetupError(
      'SMTP_URL is not like smtps://user:password@host:465. Percent-encode any / ? # in the password.',
    )
  if (faucetBypassKey && (faucetBypassKey.length < MIN_BYPASS_KEY_LENGTH || /[^!-~]/.test(faucetBypassKey)))
    throw new SetupError(`FAUCET_BYPASS_KEY needs ${MIN_BYPASS_KEY_LENGTH} or more ASCII characters, and no spaces.`)
  const operatorSecret = env.OPERATOR_SECRET?.trim() || undefined
  if (operatorSecret && operatorSecret.length < MIN_OPERATOR_SECRET_LENGTH)
    throw new SetupError(
      `OPERATOR_SECRET needs ${MIN_OPERATOR_SECRET_LENGTH} or more characters. Unset it to use a generated one.`,
    )
  return { operatorSecret, smtpUrl, faucetBypassKey }
}

/** What a settings file and the environment change of `defaults`. */
export async function readSettings(
  path: string | undefined,
  defaults: GatewaySettings,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Partial<GatewaySettings>> {
  const { captcha, ...file } = path === undefined ? {} : await readJsonFile(path, settingsFile)
  delete file.format

  const faucetCredit = file.faucetCredit ?? defaults.faucetCredit
  // A gift of another size is locked whole unless the file says otherwise, so that nobody can farm the faucet.
  const faucetLocked = file.faucetLocked ?? file.faucetCredit ?? defaults.faucetLocked
  if (faucetLocked > faucetCredit) throw new SetupError(`Cannot use ${path}: faucetLocked is more than faucetCredit`)

  const secret = env.CAPTCHA_SECRET?.trim()
  if (captcha && !secret) throw new SetupError(`${path} turns the captcha on, so CAPTCHA_SECRET must be set.`)
  if (secret && !captcha) throw new SetupError('CAPTCHA_SECRET is set, so the --config file must give captcha.siteKey.')

  return { ...file, ...readSecrets(env), faucetLocked, ...(captcha && secret && { captcha: { ...captcha, secret } }) }
}
