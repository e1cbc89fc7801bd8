import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { DIRECTORY_LIMITS } from '#protocol/directory/model.ts'
import { t } from '#ui/text.ts'

export const descriptionInput = textInput(DIRECTORY_LIMITS.descriptionLength, { isNeeded: false })

/** Empty stands for no limit. */
export const limitInput = z.pipe(
  z.string().check(z.trim(), z.regex(/^\d{0,9}$/, { error: () => t`Enter a whole number, or leave it empty.` })),
  z.transform((text) => (text ? Number(text) : undefined)),
)
