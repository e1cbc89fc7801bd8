export interface Subject {
  type: 'Channel' | 'Comment' | 'Video'
  id: string
}

/** What a link into the app leads to, whichever site it was copied from. Null if it is not such a link. */
export function subjectOf(link: string): Subject | null {
  const [, kind, id, query] =
    /(?:^|\/)(video|embed|channel)\/(\d+)(?:\/[\w/]*)?(?:\?([^#]*))?(?:#.*)?$/.exec(link.trim()) ?? []
  if (!id) return null
  const commentId = new URLSearchParams(query).get('comment')
  if (kind === 'channel') return { type: 'Channel', id }
  return commentId ? { type: 'Comment', id: commentId } : { type: 'Video', id }
}
