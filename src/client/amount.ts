/** Amounts of JOY as people type them, with a point or a comma before the decimals. */
import * as z from 'zod/mini'
import { JOY, JOY_DECIMALS } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'

const MAX_AMOUNT = 2n ** 128n - 1n
const MAX_LENGTH = 80

/** Digits in a row, or in thousands, or in the Indian way, with one kind of mark between the groups. */
const WHOLE = /^(\d*|[1-9]\d{0,2}([ '’.,])(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})$/

/** Each number that the text can mean, as its digits before and after the decimal mark. `1,500` has two. */
function readingsOf(text: string): [whole: string, fraction: string][] {
  const number = text
    .normalize('NFKC')
    .trim()
    .replace(/ ?joy$/i, '')
  if (number.length > MAX_LENGTH || !/\d/.test(number)) return []
  const [, whole = '', mark, fraction = ''] = /^(.*)([.,])(\d*)$/.exec(number) ?? []
  const readings: [string, string][] =
    mark && !whole.includes(mark)
      ? [
          [number, ''],
          [whole, fraction],
        ]
      : [[number, '']]
  return readings
    .filter(([whole]) => WHOLE.test(whole))
    .map(([whole, fraction]) => [whole.replace(/\D/g, ''), fraction.replace(/0+$/, '')])
}

const toUnits = ([whole, fraction]: [string, string]): bigint =>
  BigInt(whole) * JOY + BigInt(fraction.padEnd(JOY_DECIMALS, '0'))

/** The amounts between which the member must choose, larger first. Empty unless the text is ambiguous. */
export function choicesFor(text: string): bigint[] {
  const readings = readingsOf(text)
  return readings.length > 1 ? readings.map(toUnits) : []
}

/** Text that can be read in one way only, for putting an amount into a field. */
export function toAmountText(amount: bigint): string {
  const fraction = String(amount % JOY)
    .padStart(JOY_DECIMALS, '0')
    .replace(/0+$/, '')
  const text = fraction ? `${amount / JOY}.${fraction}` : String(amount / JOY)
  return choicesFor(text).length ? `${text}0` : text
}

/** The amount in base units, or what is wrong with the text. */
export function parseAmount(text: string): bigint | string {
  const [reading, rival] = readingsOf(text)
  if (!reading) return t`Enter an amount, such as 12 or 1.5.`
  if (rival) return t`This can be read in two ways. Choose which you mean.`
  if (reading[1].length > JOY_DECIMALS) return t`JOY has at most ${JOY_DECIMALS} decimals.`
  const amount = toUnits(reading)
  if (amount > MAX_AMOUNT) return t`That is more JOY than there can be.`
  return amount || t`Enter more than zero.`
}

/** The schema of an `AmountField`. */
export const amountInput = z.pipe(
  z.string(),
  z.transform((text, { issues }) => {
    const amount = parseAmount(text)
    if (typeof amount === 'bigint') return amount
    issues.push({ code: 'custom', input: text, message: amount })
    return z.NEVER
  }),
)
