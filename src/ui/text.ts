/** Interface text. The English is the key: t`Hello ${name}` is looked up as "Hello {0}". */
let catalogue: Record<string, string> = {}

export let locale = 'en'

/** Call before the first render. A plural's key is its `other` form, followed by `|one`, `|few` and so on. */
export function setLanguage(newLocale: string, translations: Record<string, string>): void {
  locale = newLocale
  catalogue = translations
}

/** For a key that is kept as data. */
export const translate = (key: string, ...values: (string | number)[]): string =>
  (catalogue[key] ?? key).replace(/\{(\d+)\}/g, (_, position: string) => String(values[Number(position)]))

export const t = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  translate(
    parts.reduce((text, part, position) => `${text}{${position - 1}}${part}`),
    ...values,
  )

/** `#` stands for the count. */
export function plural(count: number, one: string, other: string): string {
  const form = new Intl.PluralRules(locale).select(count)
  return (catalogue[`${other}|${form}`] ?? (count === 1 ? one : other)).replace('#', count.toLocaleString(locale))
}
