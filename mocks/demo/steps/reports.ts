/** Gives the curators' queue something besides new uploads. */
import { queryGraphql } from '#server/service/graphql.ts'
import type { Community } from './members.ts'
import { mutateAs } from './sessions.ts'

const REPORTED = `{
  videos(where: { title_eq: "The Lorenz butterfly" }) { id }
  comments(where: { text_startsWith: "Free JOY" }) { id }
  posts: forumPosts(where: { thread: { title_startsWith: "What should we animate" } }, limit: 1) { id }
}`

const report = (mutation: string, rationale: string) => ({
  query: `mutation ($rationale: String!) { ${mutation} }`,
  variables: { rationale: `${rationale} (Demo)` },
})

export async function addReports(community: Community): Promise<void> {
  const { videos, comments, posts } = await queryGraphql<Record<'videos' | 'comments' | 'posts', [{ id: string }]>>(
    community.origin + community.config.contentApi,
    REPORTED,
  )
  const video = `reportVideo(videoId: "${videos[0].id}", rationale: $rationale) { id }`
  const comment = `reportComment(commentId: "${comments[0].id}", rationale: $rationale) { id }`
  const post = `reportForumPost(postId: "${posts[0].id}", rationale: $rationale)`
  const watch = 'mutation ($texts: [String!]!) { addWatchedWords(texts: $texts) }'

  await mutateAs(community, 'creator', [
    report(video, 'Copyright: I think I have seen this animation in a textbook.'),
    report(comment, 'Spam or a scam: Nobody gives JOY away.'),
  ])
  await mutateAs(community, 'forumLead', [report(video, 'The flicker at 0:05 could do with a warning.')])
  await mutateAs(community, 'curator', [
    report(post, 'This might belong in another category.'),
    { query: watch, variables: { texts: ['free JOY', 'giveaway*', 'recovery phrase'] } },
  ])
}
