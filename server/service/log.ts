import { destination, levels, pino, type Logger } from 'pino'
import { errorCode, errorMessage } from './errors.ts'

export type { Logger }

const withoutPasswords = (text: string): string => text.replace(/(:\/\/[^\s/:@]*):[^\s/]*@/g, '$1:…@')

/** Only what is named here is logged: a database's error also carries the values of its statement. */
function describeError(error: unknown, causesLeft = 3): object {
  const { name, stack, cause } = error instanceof Error ? error : ({} as Partial<Error>)
  const inner = cause ?? (error as { originalError?: unknown } | undefined)?.originalError
  return {
    type: name,
    code: errorCode(error),
    message: withoutPasswords(errorMessage(error)),
    stack: stack && withoutPasswords(stack),
    ...(inner !== undefined && causesLeft > 0 && { cause: describeError(inner, causesLeft - 1) }),
  }
}

const serializers = {
  err: (error: unknown) => describeError(error),
  // A query can hold an e-mail address, a token, or an id that is derived from a password.
  req: ({ method, url }: { method: string; url: string }) => ({ method, path: url.split('?')[0] }),
}

const LEVELS = [...Object.keys(levels.values), 'silent']
const asked = process.env.LOG_LEVEL?.trim().toLowerCase() || 'warn'

/** Logs go to standard error, which leaves standard output to the lines that people and scripts wait for. */
const root = pino(
  { level: LEVELS.includes(asked) ? asked : 'warn', base: null, serializers },
  destination({ dest: 2, sync: true }),
)
if (!LEVELS.includes(asked)) root.warn(`LOG_LEVEL is ignored: “${asked}” is not one of ${LEVELS.join(', ')}.`)

export const loggerFor = (service: string): Logger => root.child({ service })
