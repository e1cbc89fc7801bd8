import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import type { Address } from '#protocol/address.ts'
import { t } from '#ui/text.ts'

const TIMEOUT_MS = 120_000

const REFUSALS: Record<string, () => string> = {
  HandleAlreadyRegistered: () => t`That handle is taken. Choose another.`,
  MissingCaptchaToken: () => t`Complete the check that you are human, and try again.`,
  InvalidCaptchaToken: () => t`The check that you are human has expired. Complete it again.`,
  CaptchaUnavailable: () => t`The check that you are human is not working at the moment. Try again later.`,
  FaucetExhausted: () => t`This network has run out of funds for new members. Tell its operator.`,
  TooManyRequestsPerIp: () => t`Someone has signed up from your connection recently. Try again in a day or two.`,
  TooManyRequests: () => t`Many people are signing up right now. Try again in an hour.`,
  NodeNotReady: () => t`The network is not ready. Try again in a moment.`,
}

/** Resolves once the account has a membership on chain, whether this request gave it or an earlier one did. */
export async function askFaucet(account: Address, handle: string, captchaToken?: string): Promise<void> {
  if (!config.faucetUrl) throw new AppError('NoFaucet', t`This network gives no free memberships.`)
  const response = await fetch(config.faucetUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ account, handle, ...(captchaToken && { captchaToken }) }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  const fallback = response.status === 429 ? 'TooManyRequests' : 'InternalServerError'
  const { error = fallback } = (await response.json().catch(() => ({}))) as { error?: string }
  if (response.ok || error === 'OnlyNewAccountsCanBeUsedForScreenedMembers') return
  throw new AppError(error, REFUSALS[error]?.() ?? t`The membership could not be created (${error}). Try again.`)
}
