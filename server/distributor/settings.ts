import { z } from 'zod'
import { section, upTo } from '#server/service/config-file.ts'

const count = z.int().positive()

export const distributorSettings = section({
  /** The name that `/status` gives. */
  id: z.string().trim().min(1).max(100).default('tributary'),
  /** Without it, all of the worker's buckets. */
  buckets: z
    .array(
      z
        .string()
        .trim()
        .regex(/^(0|[1-9]\d*):(0|[1-9]\d*)$/, 'Expected a family and an index, such as "0:1"'),
    )
    .min(1)
    .optional(),
  allowPrivateNodes: z.boolean().default(false),
  /** A larger file is passed on, and never cached. */
  maxItemMiB: upTo(2 ** 30).optional(),
  maxConnections: count.default(2048),
  maxDownloads: count.default(64),
  maxRelays: count.default(256),
  sourceTimeoutSeconds: upTo(120).default(10),
  /** Hidden content is delivered for up to twice this, which must stay under a minute. */
  recheckSeconds: upTo(25).default(10),
})

export type DistributorSettings = z.output<typeof distributorSettings>
