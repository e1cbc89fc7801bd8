import { locale } from '#ui/text.ts'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
/** Withdrawn codes, and Twi, which has the same name as Akan. */
const LEFT_OUT = ['in', 'iw', 'ji', 'jw', 'mo', 'sh', 'tw']

let known: { code: string; name: string }[] | undefined

/** Indexers take only the two-letter codes of ISO 639-1. The browser knows their names. */
export function languages(): { code: string; name: string }[] {
  const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' })
  return (known ??= LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .flatMap((code) => (names.of(code) && !LEFT_OUT.includes(code) ? { code, name: names.of(code)! } : []))
    .sort((a, b) => a.name.localeCompare(b.name, locale)))
}

/** From a name such as `talk.fr.srt` or `talk_pt-BR.vtt`. */
export function languageInName(fileName: string): string | undefined {
  const code = /[._]([a-z]{2})(?:-[A-Za-z]{2,4})?\.\w+$/.exec(fileName)?.[1]
  return languages().find((language) => language.code === code)?.code
}
