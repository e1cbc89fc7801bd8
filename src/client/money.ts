import { JOY, JOY_DECIMALS } from '#protocol/joy.ts'
import { locale, t } from '#ui/text.ts'

/** Exact at any size: the amount goes to the formatter as decimal text, never as a float. */
function format(units: bigint, options: Intl.NumberFormatOptions): string {
  const decimal = `${units / JOY}.${String(units % JOY).padStart(JOY_DECIMALS, '0')}` as Intl.StringNumericLiteral
  return t`${new Intl.NumberFormat(locale, options).format(decimal)} JOY`
}

export function formatJoy(
  amount: bigint | string,
  roundingMode: 'halfExpand' | 'ceil' | 'floor' = 'halfExpand',
): string {
  const units = BigInt(amount)
  return format(units, {
    ...(units < JOY ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 2 }),
    roundingMode,
  })
}

/** With every decimal that it has. */
export const formatJoyExactly = (amount: bigint): string => format(amount, { maximumFractionDigits: JOY_DECIMALS })
