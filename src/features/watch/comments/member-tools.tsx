import { Ban, Flag, Link2, Pencil, Pin, PinOff, ShieldCheck, Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { config } from '#client/config.ts'
import { deskPath, useReporting } from '#client/reports/reporting.tsx'
import { useRole } from '#client/roles.ts'
import { sendPending } from '#client/transactions/pending.ts'
import { useAction } from '#client/use-action.ts'
import { Menu } from '#ui/menu.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { pinComment } from '../operations/pin-comment.ts'
import { reactToComment } from '../operations/react-to-comment.ts'
import { useToggles } from '../use-toggles.ts'
import { CommentDialog, type Question } from './comment-dialog.tsx'
import styles from './comments.module.css'
import { useConversation } from './conversation.ts'
import type { CommentData } from './queries.ts'
import { Reactions } from './reactions.tsx'

interface Props {
  comment: CommentData
  isReply: boolean
  onEdit: () => void
  onReply: () => void
}

/** What a member can do with a comment: as a reader, as its author, and as the channel's owner. */
export default function MemberTools({ comment, isReply, onEdit, onReply }: Props): ReactNode {
  const { video, member, isOwner, isBanned, reactions } = useConversation()
  const { id: commentId, author } = comment
  const toggles = useToggles(reactToComment, commentId)
  const pinning = useAction()
  const [question, setQuestion] = useState<Question | null>(null)
  const [isAuthor, isPinned] = [author.id === member?.id, commentId === video.pinnedComment?.id]
  const item = { kind: 'Comment', id: commentId } as const
  const [[startReport, reportDialog], navigate] = [useReporting(item), useNavigate()]
  const [isCurator, hasDesk] = [useRole('contentWorkingGroup') !== undefined, Boolean(config.gatewayFeatures)]

  function own(reactionId: number): { was: boolean; is: boolean } {
    const was = reactions.some((given) => given.comment.id === commentId && given.reactionId === reactionId)
    return { was, is: toggles.findLast((toggle) => toggle.reactionId === reactionId)?.isOn ?? was }
  }

  const react = (reactionId: number): void =>
    sendPending(reactToComment, commentId, { videoId: video.id, commentId, reactionId, isOn: !own(reactionId).is })

  async function copyLink(): Promise<void> {
    await navigator.clipboard.writeText(
      `${location.origin}/video/${video.id}?${new URLSearchParams({ comment: commentId })}`,
    )
    showToast(t`The link is copied.`)
  }

  const mayChange = isAuthor && !isBanned
  return (
    <>
      <Reactions comment={comment} own={own} onReact={react}>
        {!isBanned && <button type="button" className={styles.tool} onClick={onReply}>{t`Reply`}</button>}
        <Menu
          label={t`More for the comment by ${author.handle}`}
          items={[
            mayChange && { label: t`Edit`, icon: Pencil, onSelect: onEdit },
            isOwner &&
              (isPinned || !isReply) && {
                label: isPinned ? t`Unpin` : t`Pin`,
                icon: isPinned ? PinOff : Pin,
                onSelect: () => void pinning.run((report) => pinComment(video, commentId, !isPinned, report)),
              },
            {
              label: t`Copy link`,
              icon: Link2,
              onSelect: () => void copyLink().catch(() => showToast(t`Your browser did not allow copying.`, 'danger')),
            },
            hasDesk && !isCurator && !isAuthor && { label: t`Report`, icon: Flag, onSelect: startReport },
            hasDesk &&
              isCurator && { label: t`Review`, icon: ShieldCheck, onSelect: () => void navigate(deskPath(item)) },
            mayChange && { label: t`Delete`, icon: Trash2, onSelect: () => setQuestion('delete') },
            isOwner && !isAuthor && { label: t`Remove`, icon: Trash2, onSelect: () => setQuestion('remove') },
            isOwner && !isAuthor && { label: t`Ban from channel`, icon: Ban, onSelect: () => setQuestion('ban') },
          ]}
        />
        {pinning.step && <Badge>{pinning.step}</Badge>}
      </Reactions>
      {pinning.error && <Notice tone="danger">{pinning.error}</Notice>}
      {reportDialog}
      {question && <CommentDialog question={question} comment={comment} onClose={() => setQuestion(null)} />}
    </>
  )
}
