/** The file that `--config` names. Secrets never stand in it: they come from the environment. */
import { z } from 'zod'
import { JOY, JOY_DECIMALS } from '#protocol/joy.ts'
import { section, upTo } from '#server/service/config-file.ts'
import { FAUCET_LIMITS, RATE_LIMITS, type GatewaySettings } from './settings.ts'

const FORMAT = 1

const word = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .regex(/^\P{Cc}*$/u, 'Cannot contain control characters')
const count = z.int().positive()
/** No browser keeps a cookie for longer than 400 days. */
const hours = upTo(400 * 24)

const webUrl = z
  .string()
  .trim()
  .refine(
    (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
    'Expected a URL that starts with http:// or https://',
  )
  .transform((text) => new URL(text))

const origin = webUrl
  .refine(
    (url) => url.href === `${url.origin}/` && !url.host.includes('*'),
    'Expected only a scheme, a host and a port, such as https://example.org',
  )
  .transform((url) => url.origin)

const endpoint = webUrl.transform((url) => url.href)

const isProxy = (text: string): boolean =>
  ['loopback', 'linklocal', 'uniquelocal'].includes(text) ||
  (!text.endsWith('/0') && [z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()].some((kind) => kind.safeParse(text).success))

const proxy = z
  .string()
  .trim()
  .refine(isProxy, 'Expected an IP address, a range such as 10.0.0.0/8, loopback, linklocal or uniquelocal')

/** `"1.5"` JOY, in base units. */
const joy = z
  .preprocess(
    (amount) => (typeof amount === 'number' ? String(amount) : amount),
    z
      .string('Expected an amount of JOY')
      .trim()
      .regex(/^\d{1,10}(\.\d{1,10})?$/, 'Expected an amount of JOY such as 5 or 2.5, with no thousands separator'),
  )
  .transform((text) => {
    const [whole, fraction = ''] = text.split('.')
    return BigInt(whole + fraction.padEnd(JOY_DECIMALS, '0'))
  })

/** `false` turns the limits off and `true` on. An object turns them on too, and changes those that it names. */
function limits<Name extends string, Limit extends object>(
  defaults: Record<Name, Limit>,
  limit: z.ZodType<Partial<Limit>>,
) {
  const entries = Object.entries<Limit>(defaults).map(([name, usual]) => {
    const changed = limit.prefault({}).transform((changes) => ({ ...usual, ...changes }))
    return [name, changed] as const
  })
  const all = section(Object.fromEntries(entries))
  // A union would hide which key of the object is wrong.
  return z.unknown().transform((value, context) => {
    if (value === false) return false
    const { data, error } = all.safeParse(value === true ? {} : value)
    for (const { path, message } of error?.issues ?? []) context.addIssue({ code: 'custom', path, message })
    return data as unknown as Record<Name, Limit>
  })
}

export const settingsFile = section({
  format: z.literal(FORMAT, `This Tributary reads format ${FORMAT} only`),
  appName: word,
  appUrl: origin,
  allowedOrigins: z.array(origin),
  trustProxy: z.array(proxy),
  allowPrivateNodes: z.boolean(),
  rateLimits: limits(RATE_LIMITS, section({ requests: count, minutes: upTo(7 * 24 * 60) }).partial()),
  sessionIdleHours: hours,
  sessionMaxHours: hours,
  clockToleranceSeconds: z.int().min(60).max(3600),
  emailTokenHours: hours,
  emailTokenLimit: count,
  notificationMailMinutes: z.int().min(1).max(720),
  mailFrom: z
    .string()
    .trim()
    .regex(/^[^\s@<>,]+@[^\s@<>,]+$/, 'Expected a bare address, such as no-reply@example.org'),
  faucetCredit: joy,
  faucetLocked: joy,
  faucetLimits: limits(FAUCET_LIMITS, section({ gifts: z.int().nonnegative(), hours }).partial()),
  captcha: section({
    siteKey: word,
    verifyUrl: endpoint.default('https://api.hcaptcha.com/siteverify'),
    scriptUrl: endpoint.default('https://js.hcaptcha.com/1/api.js'),
  }),
}).partial()

const inJoy = (units: bigint): string =>
  `${units / JOY}.${String(units % JOY).padStart(JOY_DECIMALS, '0')}`.replace(/\.?0*$/, '')

/** A file that would give these settings. */
export function toSettingsFile({ captcha, faucetCredit, faucetLocked, ...settings }: GatewaySettings): object {
  return {
    format: FORMAT,
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => key in settingsFile.shape)),
    faucetCredit: inJoy(faucetCredit),
    faucetLocked: inJoy(faucetLocked),
    captcha: captcha && { siteKey: captcha.siteKey, verifyUrl: captcha.verifyUrl, scriptUrl: captcha.scriptUrl },
  }
}
