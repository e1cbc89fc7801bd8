import { z } from 'zod'
import type { CaptchaSettings } from '../settings.ts'
import { Refusal } from './refusal.ts'

const TIMEOUT_MS = 10_000

const verdict = z.object({ success: z.boolean(), 'error-codes': z.array(z.string()).default([]) })

/** Asks a service with hCaptcha's `siteverify` interface, which accepts each token once. Without a verdict nobody passes. */
export async function verifyCaptcha({ verifyUrl, secret, siteKey }: CaptchaSettings, token?: string): Promise<void> {
  if (!token) throw new Refusal(400, 'MissingCaptchaToken')
  const answer = await fetch(verifyUrl, {
    method: 'POST',
    body: new URLSearchParams({ secret, response: token, sitekey: siteKey }),
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then(async (response) => verdict.parse(await response.json()))
    .catch((cause: unknown) => {
      throw new Refusal(503, 'CaptchaUnavailable', {}, { cause })
    })
  if (!answer.success) throw new Refusal(400, 'InvalidCaptchaToken', { errorCodes: answer['error-codes'] })
}
