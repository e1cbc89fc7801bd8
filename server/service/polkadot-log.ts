import { format } from 'node:util'
import { loggerFor } from './log.ts'

/** The second argument of each of its lines, after the time. */
const SOURCE = /^ *[A-Z][A-Z/-]+:$/

/**
 * polkadot.js writes to the console, where no setting reaches it. Its lines become ours, at `info`: it warns of what is
 * usual on Joystream, such as a runtime without the Metadata API, and its failures also reach their callers.
 */
export function adoptPolkadotLog(): void {
  const log = loggerFor('polkadot.js')
  for (const level of ['log', 'warn', 'error'] as const) {
    const write = console[level].bind(console)
    console[level] = (...parts: unknown[]) => {
      const [, source, ...rest] = parts
      if (typeof source === 'string' && SOURCE.test(source)) log.info(format(source.trim(), ...rest))
      else write(...parts)
    }
  }
}
