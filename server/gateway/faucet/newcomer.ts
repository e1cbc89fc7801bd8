import { z } from 'zod'

/** In the order of their numbers in `MembershipMetadata`. */
const RESOURCE_TYPES =
  'EMAIL HYPERLINK TWITTER TELEGRAM DISCORD FACEBOOK YOUTUBE MATRIX IRC WECHAT WHATSAPP LINKEDIN GITHUB'.split(' ')

/** The faucet pays for these bytes, so they are kept few. */
const optionalText = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .nullish()
    .transform((text) => text || undefined)

const resourceType = z.union(
  [
    z
      .int()
      .min(0)
      .max(RESOURCE_TYPES.length - 1),
    z.enum(RESOURCE_TYPES).transform((name) => RESOURCE_TYPES.indexOf(name)),
  ],
  { error: `Expected one of ${RESOURCE_TYPES.join(', ')}, or its number` },
)

/** The body of `POST /register`. A missing account or handle is left to the faucet, which has names for both faults. */
export const newcomer = z.object({
  account: z.string().default(''),
  handle: z.string().default(''),
  name: optionalText(100),
  about: optionalText(1000),
  avatar: optionalText(500),
  externalResources: z
    .array(z.object({ type: resourceType, value: z.string().max(200) }))
    .max(RESOURCE_TYPES.length)
    .nullish(),
  captchaToken: z.string().nullish(),
})

export type Newcomer = z.output<typeof newcomer>
