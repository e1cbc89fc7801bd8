/** XML cannot hold control characters or halves of a surrogate pair, even escaped. */
export const printable = (text: string): string => text.replace(/[^\t\n\P{Cc}]|[\p{Cs}\uFFFE\uFFFF]/gu, '')

/** For HTML and XML, in text and in quoted attributes. */
export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

export function shortened(text: string, length: number): string {
  return text.length > length ? `${printable(text.slice(0, length - 1)).trimEnd()}…` : text
}

export const oneLine = (text: string | null | undefined, length: number): string =>
  shortened(
    printable(text ?? '')
      .replace(/\s+/g, ' ')
      .trim(),
    length,
  )

const TITLE_LENGTH = 200

export const titleOf = ({ title }: { title: string | null }, fallback = 'Untitled'): string =>
  oneLine(title, TITLE_LENGTH) || fallback
