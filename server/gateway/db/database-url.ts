import { SetupError } from '#server/service/errors.ts'

export const isPostgresUrl = (text: string): boolean => /^postgres(ql)?:\/\//.test(text)

/** From the environment, since it may hold a password. No message quotes it. */
export function databaseUrl(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const url = env.DATABASE_URL?.trim() || undefined
  // A socket's address has no host, which `URL` does not allow after a user.
  if (url && !(isPostgresUrl(url) && URL.canParse(url.replace('@/', '@localhost/'))))
    throw new SetupError(
      'DATABASE_URL is not like postgres://user:password@host:5432/database. Percent-encode any / ? # in the password.',
    )
  return url
}
