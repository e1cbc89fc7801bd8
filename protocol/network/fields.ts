/** What the commands of leads and operators ask for. Each value arrives as text, from a form, a flag or a file. */
import type { Address } from '../address.ts'
import type { ChainReader } from '../chain/reader.ts'
import { parseId } from '../ids.ts'
import { JOY_DECIMALS } from '../joy.ts'

/** Why a command cannot be sent. `text` is fit to show and to translate; `{0}` in it stands for `subject`. */
export class CommandError extends Error {
  override readonly name = 'CommandError'
  readonly text: string
  readonly subject: string

  constructor(text: string, subject: string | bigint = '') {
    super(text.replaceAll('{0}', () => String(subject)))
    this.text = text
    this.subject = String(subject)
  }
}

export function refuse(text: string, subject?: string | bigint): never {
  throw new CommandError(text, subject)
}

export interface ChainView extends Pick<ChainReader, 'read' | 'find'> {
  parseAddress: (text: string) => Address | null | Promise<Address | null>
}

export interface Field<T = unknown> {
  label: string
  hint?: string
  /** What the command line's help calls the value. */
  unit: string
  /** Each value that it takes, with its label. */
  choices?: Record<string, string>
  isLong?: boolean
  isOptional?: boolean
  /** Where a metadata file has it, such as `location.city`. */
  inFile?: string
  /** Throws a `CommandError`. The text is trimmed, and undefined where it was not given. */
  parse(text: string | undefined): T
  /** Throws a `CommandError` if the chain has no such thing. That saves the fee of a refused call. */
  check?(value: T, chain: ChainView): Promise<unknown>
}

type Extras<T> = Pick<Field<T>, 'hint' | 'choices' | 'isLong' | 'inFile' | 'check'>

export const field = <T>(label: string, unit: string, read: (text: string) => T, extras: Extras<T> = {}): Field<T> => ({
  label,
  unit,
  parse: (text) => (text ? read(text) : refuse('This cannot be empty.')),
  ...extras,
})

export const optional = <T>(inner: Field<T>): Field<T | undefined> => ({
  ...inner,
  isOptional: true,
  parse: (text) => (text ? inner.parse(text) : undefined),
  check: async (value, chain) => value !== undefined && inner.check?.(value, chain),
})

/** For metadata: left out, it stays as it is, and empty, it is cleared, which null stands for. */
export const clearable = <T>(inFile: string, inner: Field<T>): Field<T | null | undefined> => ({
  ...inner,
  inFile,
  isOptional: true,
  parse: (text) => (text ? inner.parse(text) : text === '' ? null : undefined),
  check: undefined,
})

const MAX_ITEMS = 1000

/** Items stand apart by commas, spaces or lines, and one that is repeated counts once. */
export const listOf = <T>(item: Field<T>, extras: Extras<T[]> = {}): Field<T[]> =>
  field(
    item.label,
    `${item.unit},…`,
    (text) => {
      const items = text.split(/[\s,;]+/).filter(Boolean)
      if (items.length > MAX_ITEMS) refuse('Give at most {0} at a time.', String(MAX_ITEMS))
      return (items.length ? [...new Set(items)] : ['']).map((one) => item.parse(one))
    },
    {
      hint: item.hint,
      check: async (values, chain) => Promise.all(values.map(async (value) => item.check?.(value, chain))),
      ...extras,
    },
  )

export const text = (label: string, maxLength: number, extras?: Extras<string>): Field<string> =>
  field(
    label,
    'text',
    (value) => (value.length > maxLength ? refuse('Use at most {0} characters.', String(maxLength)) : value),
    extras,
  )

export const whole = (label: string, extras?: Extras<bigint>): Field<bigint> =>
  field(label, 'number', (value) => parseId(value) ?? refuse('“{0}” is not a whole number.', value), extras)

export const count = (label: string, extras?: Extras<number>): Field<number> =>
  field(
    label,
    'number',
    (value) => (/^\d{1,4}$/.test(value) ? Number(value) : refuse('Enter a whole number up to 9999.')),
    extras,
  )

export const choice = <const V extends string>(label: string, choices: Record<V, string>): Field<V> => {
  const values = Object.keys(choices) as V[]
  const read = (value: string): V =>
    values.find((known) => known === value.toLowerCase()) ?? refuse('Choose {0}.', values.join(' or '))
  return field(label, values.join('|'), read, { choices })
}

export function yesOrNo(label: string): Field<boolean> {
  const answer = choice(label, { yes: 'Yes', no: 'No' })
  return { ...answer, check: undefined, parse: (value) => answer.parse(value) === 'yes' }
}

/** A comma may mark the decimals, unless it could also mark thousands. */
function decimal(value: string): { digits: bigint; decimals: number } | null {
  if (/^[1-9]\d{0,2},\d{3}$/.test(value)) refuse('“{0}” can be read in two ways. Use a point, or no mark.', value)
  const [, wholePart, fraction = ''] = /^(\d{1,20})(?:[.,](\d{1,20}))?$/.exec(value) ?? []
  return wholePart ? { digits: BigInt(wholePart + fraction), decimals: fraction.length } : null
}

export const joy = (label: string, extras?: Extras<bigint>): Field<bigint> =>
  field(
    label,
    'JOY',
    (value) => {
      const { digits, decimals } = decimal(value) ?? refuse('Enter an amount, such as 12 or 1.5.')
      if (decimals > JOY_DECIMALS) refuse('JOY has at most {0} decimals.', String(JOY_DECIMALS))
      return digits * 10n ** BigInt(JOY_DECIMALS - decimals)
    },
    extras,
  )

const SIZE_UNITS = ['k', 'M', 'G', 'T', 'P'].flatMap((prefix, position): [string, bigint][] => [
  [`${prefix}B`, 1000n ** BigInt(position + 1)],
  [`${prefix.toUpperCase()}iB`, 1024n ** BigInt(position + 1)],
])

function parseSize(value: string): bigint {
  const [, number = '', unit = ''] = /^([\d.,]+)\s*(?:B|bytes|([a-z]+))?$/i.exec(value) ?? []
  const scale = unit ? SIZE_UNITS.find(([name]) => name.toLowerCase() === unit.toLowerCase())?.[1] : 1n
  const amount = decimal(number)
  if (!amount || !scale || (amount.decimals && !unit)) refuse('Enter a size, such as 500 GB or 2 TiB.')
  const bytes = (amount.digits * scale) / 10n ** BigInt(amount.decimals)
  return bytes < 2n ** 64n ? bytes : refuse('That is more than the chain can count.')
}

export const size = (label: string, hint = 'Such as 500 GB or 2 TiB.'): Field<bigint> =>
  field(label, 'size', parseSize, { hint })

/** Text that `size` reads as exactly these bytes. */
export function toSizeText(bytes: bigint): string {
  const [name, scale] = SIZE_UNITS.findLast(([, unit]) => bytes >= unit && bytes % unit === 0n) ?? ['B', 1n]
  return `${bytes / scale} ${name}`
}
