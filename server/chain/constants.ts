import { z } from 'zod'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { palletList, type PalletName, type Pallets } from '#protocol/chain/runtime.ts'
import type { Type } from '#protocol/scale/types.ts'

export type Constants = {
  [P in PalletName]: {
    -readonly [N in keyof Pallets[P]['constants']]: Pallets[P]['constants'][N] extends { live: infer T } ? T : never
  }
}

export type ConstantOverrides = { [P in PalletName]?: Partial<Constants[P]> }

/** Where the local chain departs from the live one: one node is enough to store a file, and waits last minutes. */
const LOCAL: ConstantOverrides = {
  storage: {
    minStorageBucketsPerBag: 1,
    defaultMemberDynamicBagNumberOfStorageBuckets: 1,
    defaultChannelDynamicBagNumberOfStorageBuckets: 1,
  },
  // Every channel records these. They are the values of the runtime's development build.
  content: {
    defaultChannelDailyNftLimit: { limit: 10n, blockNumberPeriod: 86_400 },
    defaultChannelWeeklyNftLimit: { limit: 40n, blockNumberPeriod: 604_800 },
  },
  ...Object.fromEntries(GROUPS.map((group) => [group, { minUnstakingPeriodLimit: 20, rewardPeriod: 50 }])),
}

export function resolveConstants(overrides: ConstantOverrides): Constants {
  const entries = palletList.map(([pallet, { constants }]) => {
    const live = Object.fromEntries(Object.entries(constants).map(([name, constant]) => [name, constant.live]))
    return [pallet, { ...live, ...LOCAL[pallet], ...overrides[pallet] }]
  })
  return Object.fromEntries(entries) as Constants
}

/** A whole number, as JSON text or, while it is exact, as a JSON number. */
export const wholeNumber = (bits: number): z.ZodType<bigint> =>
  z
    .custom<string | number>(
      (value) =>
        typeof value === 'string' ? /^\d+$/.test(value.trim()) : Number.isSafeInteger(value) && Number(value) >= 0,
      'Expected a whole number in plain digits; write a large one in quotes',
    )
    .transform(BigInt)
    .refine((value) => value < 2n ** BigInt(bits), `Does not fit in ${bits} bits`)

function schemaOf(type: Type): z.ZodType {
  if (type.kind === 'int') return type.bits > 32 ? wholeNumber(type.bits) : wholeNumber(type.bits).transform(Number)
  if (type.kind === 'bytes')
    return z
      .string()
      .trim()
      .toLowerCase()
      .regex(new RegExp(`^0x[0-9a-f]{${2 * type.length!}}$`), `Expected ${type.length} bytes of hex`)
  if (type.kind === 'struct') return objectOf(Object.entries(type.fields), schemaOf)
  return z.never({ error: 'This constant cannot be changed' })
}

const objectOf = <T>(entries: [string, T][], schema: (item: T) => z.ZodType) =>
  z.strictObject(Object.fromEntries(entries.map(([key, item]) => [key, schema(item)])))

/** The file that `--constants` names: `{ "forum": { "postDeposit": "1000" } }`. The system's constants are fixed. */
export const constantsFile = objectOf(
  palletList.filter(([name]) => name !== 'system'),
  ({ constants }) => objectOf(Object.entries(constants), ({ type }) => schemaOf(type)).partial(),
)
  .partial()
  .refine((file) => (file as ConstantOverrides).balances?.existentialDeposit !== 0n, {
    path: ['balances', 'existentialDeposit'],
    error: 'Must be at least 1',
  }) as z.ZodType<ConstantOverrides>
