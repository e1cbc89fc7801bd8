import * as z from 'zod/mini'
import { EMAIL_PATTERN } from '#protocol/auth.ts'
import { t } from '#ui/text.ts'

export const emailInput = z.string().check(
  z.trim(),
  z.refine((text) => text.length <= 255 && EMAIL_PATTERN.test(text), {
    error: () => t`Enter an e-mail address, such as name@example.com.`,
  }),
)

export const currentPasswordInput = z.string().check(z.minLength(1, { error: () => t`Enter your password.` }))

/** Atlas's limits on length, so that the account opens there too. */
export const newPasswordInput = z
  .string()
  .check(
    z.minLength(9, { error: () => t`Use at least 9 characters.` }),
    z.maxLength(64, { error: () => t`Use at most 64 characters.` }),
  )

/** A checkbox that must be ticked. */
export const tickInput = z.literal('on', { error: () => t`Tick this to go on.` })

export const passwordOnlyInput = z.object({ password: currentPasswordInput })
