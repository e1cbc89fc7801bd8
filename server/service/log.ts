import { destination, pino, type Logger } from 'pino'

export type { Logger }

/** Logs go to standard error, which leaves standard output to the lines that people and scripts wait for. */
const root = pino({ level: process.env.LOG_LEVEL ?? 'warn', base: null }, destination({ dest: 2, sync: true }))

export const loggerFor = (service: string): Logger => root.child({ service })
