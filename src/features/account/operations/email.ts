import * as z from 'zod/mini'
import { EMAIL_PATTERN } from '#protocol/auth.ts'
import { t } from '#ui/text.ts'

export const emailInput = z.string().check(
  z.trim(),
  z.refine((text) => text.length <= 255 && EMAIL_PATTERN.test(text), {
    error: () => t`Enter an e-mail address, such as name@example.com.`,
  }),
)
