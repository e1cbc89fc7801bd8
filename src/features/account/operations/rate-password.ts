import type { ZxcvbnFactory } from '@zxcvbn-ts/core'
import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import { t } from '#ui/text.ts'

/** zxcvbn's scores run from 0 to 4. Under this one, a million guesses find the password. */
export const LEAST_SCORE = 2

let loading: Promise<ZxcvbnFactory> | undefined

async function load(): Promise<ZxcvbnFactory> {
  const [{ ZxcvbnFactory }, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ])
  return new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs, maxLength: 64 })
}

/** `known` is what a guesser would know of its owner. Null if the word lists, which are large, do not load. */
export async function ratePassword(password: string, known: string[]): Promise<number | null> {
  const zxcvbn = await (loading ??= load()).catch(() => (loading = undefined))
  const words = [...known, ...known.flatMap((text) => text.split(/[^\p{L}\p{N}]+/u)), config.appName, 'Joystream']
  return zxcvbn?.check(password, words.filter(Boolean)).score ?? null
}

/** The gateway holds the key under this password, and whoever gets its database can guess without limit. */
export async function ensureStrong(password: string, known: string[]): Promise<void> {
  if (((await ratePassword(password, known)) ?? LEAST_SCORE) < LEAST_SCORE)
    throw new AppError(
      'WeakPassword',
      t`That password is too easy to guess. Try a few words that do not belong together.`,
    )
}
