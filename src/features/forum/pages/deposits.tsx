import { Coins } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { titleOf } from '#client/title.ts'
import { isArchived } from '#protocol/forum/tree.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, Muted, Row } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { WithTree, type Category } from '../categories.tsx'
import { excerptOf } from '../excerpt.ts'
import { PostsWithDeposits } from '../member-queries.ts'
import { EDITABLE } from '../operations/editable-posts.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { TakeDepositsDialog } from '../parts/tools/post-dialogs.tsx'
import { postPath } from '../paths.ts'

function Deposits({ memberId, tree }: { memberId: string; tree: Category[] }): ReactNode {
  const paging = usePaging(30)
  const empty = (
    <Empty
      icon={Coins}
      title={t`None of your posts holds a deposit`}
    >{t`Posts that you keep editable will show here.`}</Empty>
  )
  return (
    <Query
      query={PostsWithDeposits}
      variables={{ where: { ...EDITABLE, author: { id_eq: memberId } }, ...paging.variables }}
    >
      {({ posts }) => (
        <Paged paging={paging} items={posts} empty={empty}>
          {(page) => {
            const free = page.filter(({ thread }) => !isArchived(tree, thread.category.id))
            return (
              <>
                <Row justify="space-between">
                  <Muted>{t`These posts hold a deposit. A thread’s own comes back when you close or delete it.`}</Muted>
                  {free.length > 0 && (
                    <DialogButton icon={Coins} dialog={<TakeDepositsDialog posts={free} />}>
                      {plural(free.length, 'Take back # deposit', 'Take back # deposits')}
                    </DialogButton>
                  )}
                </Row>
                <List>
                  {page.map((post) => (
                    <LinkItem
                      key={post.id}
                      to={postPath(post.thread.id, post.id)}
                      title={titleOf(post.thread)}
                      badge={!free.includes(post) && <Badge>{t`Held while archived`}</Badge>}
                    >
                      <Meta>
                        <Time iso={post.createdAt} />
                        <bdi>{excerptOf(post.text)}</bdi>
                      </Meta>
                    </LinkItem>
                  ))}
                </List>
              </>
            )
          }}
        </Paged>
      )}
    </Query>
  )
}

export default function DepositsPage(): ReactNode {
  return (
    <ForumFrame title={t`Your deposits`}>
      <MembersOnly invitation={t`Sign in to see your deposits.`}>
        {({ id }) => <WithTree>{(tree) => <Deposits memberId={id} tree={tree} />}</WithTree>}
      </MembersOnly>
    </ForumFrame>
  )
}
