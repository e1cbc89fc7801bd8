import { z } from 'zod'
import type { Hex } from '#protocol/bytes.ts'
import type { AppConfig } from '#protocol/config.ts'
import { LOOK_LIMITS } from '#protocol/look.ts'
import { readJsonFile } from '#server/service/json-file.ts'

/** A path on the app's own origin will do too. */
const address = (schemes: string, ending = '') =>
  z
    .string()
    .trim()
    .refine(
      (text) => new RegExp(`^(/|${schemes}s?://)`, 'i').test(text) && URL.canParse(text, 'http://localhost'),
      `Expected a path, or a URL that starts with ${schemes}:// or ${schemes}s://`,
    )
    .endsWith(ending, `Expected an address that ends in ${ending}`)

const appConfig = z.strictObject({
  appName: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .regex(/^\P{Cc}*$/u, 'Expected one line, without control characters'),
  chainUrl: address('ws'),
  genesisHash: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^0x[0-9a-f]{64}$/, 'Expected 0x and 64 hex digits')
    .transform((text) => text as Hex)
    .optional(),
  contentApi: address('http'),
  governanceApi: address('http'),
  authApi: address('http', '/api/v1'),
  faucetUrl: address('http', '/register').optional(),
  captcha: z.strictObject({ siteKey: z.string().trim().min(1), scriptUrl: address('http') }).optional(),
  gatewayFeatures: z.boolean().optional(),
  appId: z.string().trim().min(1).optional(),
  look: z
    .strictObject({
      name: z.string().trim().min(1).max(LOOK_LIMITS.nameLength).nullish(),
      accent: z.string().trim().regex(LOOK_LIMITS.accent, 'Expected a colour as #rrggbb').nullish(),
      logoUrl: address('http').nullish(),
    })
    .optional(),
  isKilled: z.boolean().optional(),
} satisfies Record<Exclude<keyof AppConfig, 'demoAccounts'>, z.ZodType>)

/** The whole file becomes public, so an unknown key is refused. */
export const readAppConfig = (path: string): Promise<AppConfig> => readJsonFile(path, appConfig)
