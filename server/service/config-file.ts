/** Parts of the files that `--config` names. */
import { z } from 'zod'

/** An unknown key is named, along with those that could have been meant. */
export const section = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `Unknown key ${issue.keys.map((key) => JSON.stringify(key)).join(', ')}. The keys are ${Object.keys(shape).join(', ')}`
        : undefined,
  })

export const upTo = (most: number) => z.number().positive().max(most)
