import { JOY, JOY_DECIMALS } from '#protocol/joy.ts'
import { locale, t } from '#ui/text.ts'

/** Exact at any size: the amount goes to the formatter as decimal text, never as a float. */
export function formatJoy(
  amount: bigint | string,
  roundingMode: 'halfExpand' | 'ceil' | 'floor' = 'halfExpand',
): string {
  const units = BigInt(amount)
  const decimal = `${units / JOY}.${String(units % JOY).padStart(JOY_DECIMALS, '0')}` as Intl.StringNumericLiteral
  const precision = units < JOY ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 2 }
  return t`${new Intl.NumberFormat(locale, { ...precision, roundingMode }).format(decimal)} JOY`
}
