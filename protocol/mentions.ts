/** A member is mentioned as `@handle`, or by the link that Pioneer writes, which fits any handle. */

/** Not inside a word, an e-mail address or a path. A full stop or a dash at the end belongs to the sentence. */
export const MENTION = /(?<![\p{L}\p{N}_@/.-])@([\p{L}\p{N}_](?:[\p{L}\p{N}_.-]{0,98}[\p{L}\p{N}_])?)/gu

export const MENTION_LINK = '#mention?member-id='

/** One post notifies no more members than this. */
export const MOST_MENTIONS = 20

export function writeMention({ id, handle }: { id: string; handle: string }): string {
  const isPlain = [...`@${handle}`.matchAll(MENTION)][0]?.[1] === handle
  return isPlain ? `@${handle}` : `[@${handle.replace(/[\\[\]*_`<~]/g, '\\$&')}](${MENTION_LINK}${id})`
}

/** What the author says in their own words: no code, and no quotations. */
function ownWords(markdown: string): string {
  let isFenced = false
  const lines = markdown.split('\n').filter((line) => {
    const isFence = /^ {0,3}(```|~~~)/.test(line)
    if (isFence) isFenced = !isFenced
    return !isFence && !isFenced && !/^ {0,3}>/.test(line)
  })
  return lines.join('\n').replace(/`[^`\n]*`/g, ' ')
}

export function mentionsIn(markdown: string): { handles: string[]; memberIds: string[] } {
  const ids = new Set<string>()
  const rest = ownWords(markdown).replace(
    /\[(?:\\.|[^\]\\]){0,200}\]\(#mention\?member-id=(\d{1,20})\)/g,
    (_, id: string) => (ids.add(id), ' '),
  )
  const memberIds = [...ids].slice(0, MOST_MENTIONS)
  const handles = new Set([...rest.matchAll(MENTION)].map(([, handle]) => handle!))
  return { memberIds, handles: [...handles].slice(0, MOST_MENTIONS - memberIds.length) }
}
