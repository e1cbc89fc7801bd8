import * as z from 'zod/mini'
import { t } from '#ui/text.ts'

/** A handle for a member to take. The chain allows any bytes; these are the ones that work in links and mentions. */
export const handleInput = z.string().check(
  z.trim(),
  z.regex(/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{1,39}$/u, {
    error: () => t`Use 2 to 40 letters, digits, dots, dashes or underscores, without spaces.`,
  }),
)
