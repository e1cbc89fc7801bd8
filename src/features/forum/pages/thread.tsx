import type { ReactNode } from 'react'
import { useParams, useSearchParams } from 'react-router'
import { Byline } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Muted, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Markdown } from '#ui/markdown.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { ReplyForm } from '../parts/reply-form.tsx'
import { ThreadDetails } from '../queries.ts'

export default function ThreadPage(): ReactNode {
  const { id = '' } = useParams()
  const paging = usePaging(30)
  const [, setSearch] = useSearchParams()

  function showPost(position: number): void {
    const page = Math.ceil(position / paging.size)
    if (page !== paging.page) setSearch({ page: String(page) })
  }

  return (
    <Query
      query={ThreadDetails}
      variables={{ thread: { id }, posts: { thread: { id_eq: id }, isVisible_eq: true }, ...paging.variables }}
    >
      {({ thread, posts }) =>
        thread?.isVisible ? (
          <Page
            title={titleOf(thread)}
            back={{ to: `/forum/category/${thread.category.id}`, label: thread.category.title }}
          >
            <Paged
              paging={paging}
              items={posts}
              empty={<Muted>{t`Every post in this thread has been removed.`}</Muted>}
            >
              {(page) => (
                <List>
                  {page.map((post) => (
                    <ListItem key={post.id}>
                      <Stack gap={3}>
                        <Byline handle={post.author.handle} at={post.createdAt} />
                        <Markdown>{post.text}</Markdown>
                      </Stack>
                    </ListItem>
                  ))}
                </List>
              )}
            </Paged>
            <ReplyForm key={id} thread={thread} onPosted={() => showPost(thread.visiblePostsCount + 1)} />
          </Page>
        ) : (
          <NotFound
            title={t`This thread is not available`}
            back={{ to: '/forum', label: t`Go to the forum` }}
          >{t`It may have been deleted, or removed by a moderator.`}</NotFound>
        )
      }
    </Query>
  )
}
