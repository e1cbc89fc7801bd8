import { z } from 'zod'
import { PURPOSES, type Constraints, type Purpose } from '#protocol/upload-constraints.ts'
import { section, upTo } from '#server/service/config-file.ts'

const PICTURES = { 'image/*': { maximum_file_size: 50_000_000 } }

/** Players open more containers, and subtitles come in more forms, than first bytes can tell. So those may have any type. */
const CONSTRAINTS: Constraints = {
  video: { '*/*': {} },
  thumbnail: PICTURES,
  subtitles: { '*/*': { maximum_file_size: 20_000_000 } },
  avatar: PICTURES,
  cover: PICTURES,
  picture: PICTURES,
}

const typeLimits = z.record(
  z.string().regex(/^(\*\/\*|[a-z]+\/(\*|[a-z\d][a-z\d.+_-]*))$/),
  section({ maximum_file_size: z.int().positive().optional() }),
  {
    error: ({ code }) =>
      code === 'invalid_key' ? 'Expected a media type in lower case, such as image/png, image/* or */*' : undefined,
  },
)

const byPurpose = Object.fromEntries(PURPOSES.map((purpose) => [purpose, typeLimits.default(CONSTRAINTS[purpose])]))

export const constraints = section(byPurpose as Record<Purpose, z.ZodDefault<typeof typeLimits>>)

const enabled = z.boolean().default(true)
const minutes = upTo(7 * 24 * 60)

export const storageSettings = section({
  /** Without it, all of the worker's buckets. */
  buckets: z.array(z.int().nonnegative()).min(1).optional(),
  allowPrivateNodes: z.boolean().default(false),
  requireUploadToken: z.boolean().default(false),
  constraints: constraints.prefault({}),
  minFreeMiB: z.int().nonnegative().default(256),
  parts: section({ quotaMiB: upTo(2 ** 30).default(204_800), expiryHours: upTo(720).default(24) }).prefault({}),
  sync: section({
    enabled,
    intervalMinutes: minutes.default(20),
    downloads: z.int().min(1).max(100).default(8),
  }).prefault({}),
  scrub: section({
    enabled,
    intervalDays: upTo(365).default(30),
    mibPerSecond: upTo(10_000).default(20),
  }).prefault({}),
  cleanup: section({
    enabled,
    intervalMinutes: minutes.default(360),
    maxIndexLagBlocks: z.int().nonnegative().default(100),
    minCopies: z.int().positive().default(2),
  }).prefault({}),
})

export type StorageSettings = z.output<typeof storageSettings>
