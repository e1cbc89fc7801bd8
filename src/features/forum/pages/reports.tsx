import { Check, Flag, ShieldCheck, ShieldX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { Byline } from '#client/byline.tsx'
import { config } from '#client/config.ts'
import { DialogButton } from '#client/dialog-openers.tsx'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { titleOf } from '#client/title.ts'
import { Empty } from '#ui/empty.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { WithTree, type Category } from '../categories.tsx'
import { DismissReports, ReportedPosts } from '../moderation-queries.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { RemovePostDialog } from '../parts/tools/post-dialogs.tsx'
import { postPath } from '../paths.ts'
import { postRights, useViewer, type Viewer } from '../rights.ts'

function Reported({
  post,
  reports,
  viewer,
}: ResultOf<typeof ReportedPosts>['reported'][number] & { viewer: Viewer }): ReactNode {
  const dismiss = (): Promise<void> =>
    apollo.mutate({ mutation: DismissReports, variables: { postId: post.id } }).then(refreshScreen)
  return (
    <Stack gap={3}>
      <h3 dir="auto">
        <Link to={postPath(post.thread.id, post.id)}>{titleOf(post.thread)}</Link>
      </h3>
      <Byline handle={post.author.handle} at={post.createdAt} />
      <Markdown>{post.text}</Markdown>
      {reports.map(({ reporter, rationale }) => (
        <Notice key={reporter.id} tone="warning">{t`Reported by ${reporter.handle}: ${rationale}`}</Notice>
      ))}
      <Row justify="end" gap={2}>
        <ActionButton icon={Check} action={dismiss}>{t`Dismiss`}</ActionButton>
        {postRights(viewer, post, post.thread.category.id).moderate && (
          <DialogButton
            variant="danger"
            icon={ShieldX}
            dialog={<RemovePostDialog viewer={viewer} post={post} />}
          >{t`Remove`}</DialogButton>
        )}
      </Row>
    </Stack>
  )
}

function Reports({ tree }: { tree: Category[] }): ReactNode {
  const [viewer, paging] = [useViewer(tree), usePaging(20)]
  const empty = viewer.role ? (
    <Empty
      icon={ShieldCheck}
      title={t`No open reports`}
    >{t`Posts that members report in your categories will show here.`}</Empty>
  ) : (
    <Empty
      icon={Flag}
      title={t`Reports are for moderators`}
    >{t`To report a post, open its menu and choose Report.`}</Empty>
  )
  return (
    <Query query={ReportedPosts} variables={paging.variables}>
      {({ reported }) => (
        <Paged paging={paging} items={reported} empty={empty}>
          {(page) => (
            <List>
              {page.map((item) => (
                <ListItem key={item.post.id}>
                  <Reported {...item} viewer={viewer} />
                </ListItem>
              ))}
            </List>
          )}
        </Paged>
      )}
    </Query>
  )
}

export default function ReportsPage(): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <ForumFrame title={t`Reports`}>
      <MembersOnly invitation={t`Sign in as a moderator to see reports.`}>
        {() => <WithTree>{(tree) => <Reports tree={tree} />}</WithTree>}
      </MembersOnly>
    </ForumFrame>
  )
}
