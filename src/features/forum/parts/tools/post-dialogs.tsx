import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { apollo } from '#client/graphql/apollo.ts'
import { TextArea } from '#ui/field.tsx'
import { plural, t } from '#ui/text.ts'
import { ReportPost } from '../../member-queries.ts'
import { deletePosts } from '../../operations/delete-posts.ts'
import { moderatePost } from '../../operations/moderate-post.ts'
import { reasonInput } from '../../operations/moderator.ts'
import type { ThreadRef } from '../../operations/place.ts'
import type { Viewer } from '../../rights.ts'
import { ReasonDialog } from './reason-dialog.tsx'

interface PostRef {
  id: string
  thread: ThreadRef
}

export const NO_INPUT = z.object({})

export function DeletePostDialog({ post }: { post: PostRef }): ReactNode {
  return (
    <ActionDialog
      title={t`Delete this post?`}
      description={t`It leaves the thread for good, and you get its deposit back. The network’s public history keeps a copy.`}
      submitLabel={t`Delete post`}
      done={t`The post is deleted.`}
      schema={NO_INPUT}
      build={() => deletePosts([post], { hide: true })}
    />
  )
}

export function TakeDepositsDialog({ posts }: { posts: PostRef[] }): ReactNode {
  return (
    <ActionDialog
      title={plural(posts.length, 'Take back the deposit of # post?', 'Take back the deposits of # posts?')}
      description={t`A post without a deposit stays where it is, and you can never again edit or delete it.`}
      submitLabel={t`Take back`}
      done={t`The JOY is back in your account.`}
      schema={NO_INPUT}
      build={() => deletePosts(posts, { hide: false })}
    />
  )
}

export function ReportDialog({ postId }: { postId: string }): ReactNode {
  return (
    <ActionDialog
      title={t`Report this post`}
      description={t`Only this category’s moderators see your report and your name. It costs nothing.`}
      submitLabel={t`Send report`}
      done={t`Thank you. The moderators have your report.`}
      schema={reasonInput}
      onSubmit={({ reason }) => apollo.mutate({ mutation: ReportPost, variables: { postId, rationale: reason } })}
    >
      {(bind) => <TextArea {...bind('reason')} label={t`What is wrong with it?`} rows={3} />}
    </ActionDialog>
  )
}

export function RemovePostDialog({ viewer, post }: { viewer: Viewer; post: PostRef }): ReactNode {
  return (
    <ReasonDialog
      title={t`Remove this post?`}
      description={t`Your name and your reason take its place. Its author loses any deposit, and it cannot be restored.`}
      submitLabel={t`Remove post`}
      done={t`The post is removed.`}
      build={(reason) => moderatePost(viewer.role!, viewer.tree, post.thread, post.id, reason)}
    />
  )
}
