/** Fields that several of the working groups' forms have. */
import * as z from 'zod/mini'
import { amountInput, parseAmount } from '#client/amount.ts'
import { textInput } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { textToHex, type Hex } from '#protocol/bytes.ts'
import { BLOCKS_PER_WEEK, JOY } from '#protocol/joy.ts'
import { HIRING_LIMITS } from '#protocol/remarks/hiring.ts'
import { t } from '#ui/text.ts'

/** About all the JOY that there is. It also keeps an amount within the 64 bits that metadata has for one. */
const MOST_JOY = 1_000_000_000n * JOY

/** A field that may be left blank, which gives null. `read` answers with the value, or in words with what is wrong. */
export const blankOr = <T extends bigint | number>(read: (text: string) => T | string) =>
  z.pipe(
    z.optional(z.string()),
    z.transform((text, { issues }): T | null => {
      const value = text?.trim() ? read(text.trim()) : null
      if (typeof value !== 'string') return value
      issues.push({ code: 'custom', input: text, message: value })
      return z.NEVER
    }),
  )

export const amountBetween = (least: bigint, most = MOST_JOY) =>
  amountInput.check(
    z.refine((amount) => amount >= least, { error: () => t`Enter at least ${formatJoy(least, 'ceil')}.` }),
    z.refine((amount) => amount <= most, { error: () => t`Enter at most ${formatJoy(most, 'floor')}.` }),
  )

/** Typed by the week, and paid by the block. */
export const rewardInput = blankOr((text) => {
  const weekly = parseAmount(text)
  if (typeof weekly === 'string') return weekly
  if (weekly > MOST_JOY) return t`Enter at most ${formatJoy(MOST_JOY)}.`
  return weekly / BigInt(BLOCKS_PER_WEEK) || t`That is too little to pay. Leave it blank for no reward.`
})

export const reasonText = textInput(HIRING_LIMITS.reasonLength)
export const optionalReasonText = textInput(HIRING_LIMITS.reasonLength, { isNeeded: false })

export const rationaleOf = (reason: string): Hex | null => (reason ? textToHex(reason) : null)
