import fc from 'fast-check'
import { expect, test } from 'vitest'
import { JOY } from '#protocol/joy.ts'
import { choicesFor, parseAmount, toAmountText } from './amount.ts'
import { formatJoyExactly } from './money.ts'

test.for([
  ['1.5', (3n * JOY) / 2n],
  ['1,5', (3n * JOY) / 2n],
  [' ,5 JOY ', JOY / 2n],
  ['12.', 12n * JOY],
  ['0,500', JOY / 2n],
  ['1234,500', (2469n * JOY) / 2n],
  ['1,234.5', (2469n * JOY) / 2n],
  ['1.234,5', (2469n * JOY) / 2n],
  ['1\u202f234,5', (2469n * JOY) / 2n],
  ['1’234.50', (2469n * JOY) / 2n],
  ['1.000.000', 1_000_000n * JOY],
  ['1,00,000', 100_000n * JOY],
  ['１２', 12n * JOY],
  ['0.0000000001', 1n],
  ['9007199254740993.0000000001', 9007199254740993n * JOY + 1n],
])('%s is read exactly', ([text, amount]) => expect(parseAmount(text)).toBe(amount))

test.for([
  ...['', 'ten', '-1', '1e3', '0x10', '1,2,3', '1.2.3', '1,23.4', '1 5', '.', '1,000.000,5', '9'.repeat(10_000)].map(
    (text) => [text, 'Enter an amount'],
  ),
  ['0,0', 'more than zero'],
  ['0.00000000001', 'at most 10 decimals'],
  ['9'.repeat(30), 'more JOY than there can be'],
  ['1,500', 'two ways'],
  ['1.500', 'two ways'],
])('case %# is refused with its reason', ([text, reason]) => expect(parseAmount(text)).toContain(reason))

test('an ambiguous amount has both its readings', () => {
  expect(choicesFor('1,500')).toEqual([1500n * JOY, (3n * JOY) / 2n])
  expect(choicesFor('1,50')).toEqual([])
})

test('any amount comes back from its text', () => {
  const amounts = fc.oneof(
    fc.bigInt(1n, 2n ** 128n - 1n),
    fc.bigInt(1n, 10n ** 6n).map((thousandths) => (thousandths * JOY) / 1000n),
  )
  fc.assert(fc.property(amounts, (amount) => parseAmount(toAmountText(amount)) === amount))
  expect(formatJoyExactly(9007199254740993n * JOY + 1n)).toBe('9,007,199,254,740,993.0000000001 JOY')
})
