import { z } from 'zod'
import { parseAddress } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import { describeIssues } from '#server/service/http.ts'
import { RpcError } from '../refusals.ts'
import { MAX_KEY_BYTES } from '../store.ts'

export const hex = z
  .string()
  .refine((text) => text.length % 2 === 0 && /^0x[0-9a-f]*$/i.test(text), 'Expected 0x and pairs of hex digits')
  .transform((text) => text.toLowerCase() as Hex)

export const prefix = hex.refine(
  (key) => key.length <= 2 + 2 * MAX_KEY_BYTES,
  `A key has at most ${MAX_KEY_BYTES} bytes`,
)
export const key = prefix.refine((key) => key !== '0x', 'A key cannot be empty')
export const keys = z.array(key).max(10_000)
export const blockHash = hex.refine((hash) => hash.length === 66, 'Expected a 32-byte hash').nullish()
export const height = z
  .union([
    z.number(),
    z
      .string()
      .regex(/^0x[0-9a-f]+$/i)
      .transform(Number),
  ])
  .pipe(z.uint32())
export const address = z.string().max(100).transform(parseAddress).pipe(z.string('Not an account address'))

export type Notify = (result: unknown, options?: { isLast: boolean }) => void

export type Method = (params: unknown[]) => unknown

/** Starts sending notifications, and returns the function that stops them. */
export interface Subscription {
  notification: string
  unsubscribe: string
  start: (params: unknown[], notify: Notify) => () => void
}

/** Gives a handler its parameters checked, with those left out as undefined. */
export function withParams<const S extends z.ZodType[], Rest extends unknown[], R>(
  schemas: S,
  handler: (params: { [K in keyof S]: z.output<S[K]> }, ...rest: Rest) => R,
): (params: unknown[], ...rest: Rest) => R {
  return (params, ...rest) => {
    const parsed = schemas.map((schema, position) => {
      const result = schema.safeParse(params[position])
      if (!result.success)
        throw new RpcError(-32602, 'Invalid params', `Parameter ${position + 1}: ${describeIssues(result.error)}`)
      return result.data
    })
    return handler(parsed as never, ...rest)
  }
}
