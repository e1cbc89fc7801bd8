import { Coins, CornerUpLeft, Flag, Link, Pencil, ShieldX, TextQuote, Trash2 } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { config } from '#client/config.ts'
import { ToolMenu } from '#client/dialog-openers.tsx'
import { changeDraft } from '#client/drafts.ts'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { postPath } from '../../paths.ts'
import { postRights, takesReplies, type Viewer } from '../../rights.ts'
import type { Post, Thread } from '../../thread.ts'
import { DeletePostDialog, RemovePostDialog, ReportDialog, TakeDepositsDialog } from '../tools/post-dialogs.tsx'
import { answer, editPlace } from './drafts.ts'
import styles from './post.module.css'
import { ReactionCounts } from './reaction-counts.tsx'
import { Reactions } from './reactions.tsx'

/** What is selected in the post that holds this button. */
function selectedText({ currentTarget }: MouseEvent): string {
  const selection = getSelection()
  return selection && currentTarget.closest('article')?.contains(selection.anchorNode)
    ? selection.toString().trim()
    : ''
}

async function copyLink(path: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.origin + path)
    showToast(t`The link is copied.`)
  } catch {
    showToast(location.origin + path, 'info')
  }
}

/** What a signed-in member can do with a post. */
export default function PostActions({
  post,
  position,
  thread,
  viewer,
}: {
  post: Post
  position: number
  thread: Thread
  viewer: Viewer
}): ReactNode {
  const [can, isOpen] = [postRights(viewer, post, thread.category.id), takesReplies(viewer.tree, thread)]
  const target = { id: post.id, thread }
  const startEditing = (): void => changeDraft(editPlace(post.id), () => ({ text: post.text }))

  return (
    <Row justify="space-between" gap={1}>
      <div>
        {isOpen && config.gatewayFeatures ? <Reactions post={post} isOpen={isOpen} /> : <ReactionCounts post={post} />}
      </div>
      <Row gap={1}>
        {isOpen && (
          <>
            <button
              type="button"
              className={styles.action}
              title={t`Quote what you have selected, or the whole post`}
              onMouseDown={(event) => event.preventDefault()}
              onClick={(event) => answer(thread.id, post, selectedText(event) || post.text)}
            >
              <TextQuote size={16} />
              {t`Quote`}
            </button>
            <button type="button" className={styles.action} onClick={() => answer(thread.id, post)}>
              <CornerUpLeft size={16} />
              {t`Reply`}
            </button>
          </>
        )}
        <ToolMenu
          label={t`Post actions`}
          tools={[
            { label: t`Copy link`, icon: Link, onSelect: () => void copyLink(postPath(thread.id, post.id, position)) },
            can.change && { label: t`Edit`, icon: Pencil, onSelect: startEditing },
            can.change && {
              label: t`Take back the deposit`,
              icon: Coins,
              dialog: <TakeDepositsDialog posts={[target]} />,
            },
            can.change && { label: t`Delete`, icon: Trash2, dialog: <DeletePostDialog post={target} /> },
            can.report && { label: t`Report`, icon: Flag, dialog: <ReportDialog postId={post.id} /> },
            can.moderate && {
              label: t`Remove`,
              icon: ShieldX,
              dialog: <RemovePostDialog viewer={viewer} post={target} />,
            },
          ]}
        />
      </Row>
    </Row>
  )
}
