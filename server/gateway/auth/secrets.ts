import { createHash, randomBytes } from 'node:crypto'

export const randomId = (): string => randomBytes(32).toString('base64')

/** The ids are random and long, so a fast hash is enough to make a stolen database useless for signing in. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex')
