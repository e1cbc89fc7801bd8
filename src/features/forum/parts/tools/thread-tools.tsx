import { useQuery } from '@apollo/client/react'
import { ChartBar, FolderInput, Info, Lock, Pencil, Pin, PinOff, ShieldX, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { ToolMenu } from '#client/dialog-openers.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Category } from '../../categories.tsx'
import { EDITABLE, type PostFilter } from '../../operations/editable-posts.ts'
import { pinnedIn } from '../../operations/pin-thread.ts'
import { threadRights, useViewer } from '../../rights.ts'
import { PostIds, ThreadIds } from '../../thread-queries.ts'
import type { Thread } from '../../thread.ts'
import {
  DeleteThreadDialog,
  EditThreadDialog,
  MoveDialog,
  PinDialog,
  PollDialog,
  RemoveThreadDialog,
} from './thread-dialogs.tsx'

function useHasPosts(where: PostFilter): boolean | undefined {
  const { data } = useQuery(PostIds, { variables: { where, limit: 1 }, fetchPolicy: 'cache-and-network' })
  return data && data.posts.length > 0
}

/** For the thread's author, and for moderators. */
export default function ThreadTools({ thread, tree }: { thread: Thread; tree: Category[] }): ReactNode {
  const viewer = useViewer(tree)
  const editable = { ...EDITABLE, thread: { id_eq: thread.id } }
  const hasEditablePosts = useHasPosts(editable)
  const hasOthersEditablePosts = useHasPosts({ ...editable, NOT: [{ author: { id_eq: thread.author.id } }] })
  const pinned = useQuery(ThreadIds, { variables: pinnedIn(thread.category.id), fetchPolicy: 'cache-and-network' }).data
  if (hasEditablePosts === undefined || hasOthersEditablePosts === undefined || !pinned) return null

  const can = threadRights(viewer, thread, {
    hasEditablePosts,
    hasOthersEditablePosts,
    pinnedCount: pinned.threads.length,
  })
  const moderation = { thread, tree, role: viewer.role! }
  const explainWhy = (): void =>
    showToast(
      t`Other members’ replies hold deposits here, so only a moderator can remove the thread. You can still delete your own posts.`,
      'info',
    )

  return (
    <ToolMenu
      label={t`Thread actions`}
      tools={[
        can.edit && { label: t`Edit title and tags`, icon: Pencil, dialog: <EditThreadDialog thread={thread} /> },
        can.addPoll && { label: t`Add a poll`, icon: ChartBar, dialog: <PollDialog thread={thread} /> },
        can.delete && {
          label: t`Close thread`,
          icon: Lock,
          dialog: <DeleteThreadDialog thread={thread} hide={false} />,
        },
        can.delete && { label: t`Delete thread`, icon: Trash2, dialog: <DeleteThreadDialog thread={thread} hide /> },
        can.edit &&
          !can.delete &&
          !can.moderate && { label: t`Why can’t I delete it?`, icon: Info, onSelect: explainWhy },
        can.pin && {
          label: thread.isSticky ? t`Unpin` : t`Pin`,
          icon: thread.isSticky ? PinOff : Pin,
          dialog: <PinDialog {...moderation} />,
        },
        can.move && { label: t`Move`, icon: FolderInput, dialog: <MoveDialog {...moderation} /> },
        can.moderate && { label: t`Remove thread`, icon: ShieldX, dialog: <RemoveThreadDialog {...moderation} /> },
      ]}
    />
  )
}
