/** Finds what in a text refers to this network: mentions of members, and links to videos. */
import type { Link, Nodes, Paragraph, Root } from 'mdast'
import { findAndReplace } from 'mdast-util-find-and-replace'
import { MENTION, MENTION_LINK } from '#protocol/mentions.ts'
import { memberPath } from '../byline.tsx'

/** Each takes a request, so any beyond these stay plain links. */
const MOST_CARDS = 10

/** The path of an address in this app, or null if it leads elsewhere. */
export function ownPath(url: string): string | null {
  if (!/^(\/|https?:)/i.test(url) || !URL.canParse(url, location.origin)) return null
  const { origin, pathname, search, hash } = new URL(url, location.origin)
  return origin === location.origin && !pathname.startsWith('//') ? pathname + search + hash : null
}

const descendants = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(descendants) : [])]

const textOf = (node: Nodes): string =>
  descendants(node)
    .map((each) => (each.type === 'text' ? each.value : ''))
    .join('')

const mention = (text: string, handle: string): Link => ({
  type: 'link',
  url: memberPath(handle),
  children: [{ type: 'text', value: text }],
})

/** Only a link that stands alone becomes a card. */
function videoIn({ children: [link, ...rest] }: Paragraph): string | undefined {
  if (link?.type === 'link' && !rest.length)
    return /^\/video\/(\d{1,20})\/?(?:[?#]|$)/.exec(ownPath(link.url) ?? '')?.[1]
}

export const remarkNetwork =
  () =>
  (tree: Root): void => {
    findAndReplace(tree, [new RegExp(MENTION), mention], { ignore: ['link', 'linkReference'] })
    let cards = 0
    for (const node of tree.children) {
      const videoId = node.type === 'paragraph' && videoIn(node)
      if (videoId && ++cards <= MOST_CARDS) node.data = { hProperties: { dataVideo: videoId } }
    }
    for (const node of descendants(tree)) {
      if (node.type === 'link' && node.url.startsWith(MENTION_LINK))
        node.url = memberPath(textOf(node).replace(/^@/, ''))
    }
  }
