import { skipToken, useQuery } from '@apollo/client/react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { MembersOnly } from '#client/members-only.tsx'
import { useMember } from '#client/session.ts'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { plural, t } from '#ui/text.ts'
import { Bans, type FullVideo } from '../queries.ts'
import { CommentList, type Order } from './comment.tsx'
import styles from './comments.module.css'
import { ConversationContext, type Conversation } from './conversation.ts'
import { CommentPlace, OwnReactions } from './queries.ts'

const Composer = lazy(() => import('./composer.tsx'))
const CommentsSwitch = lazy(() => import('./comments-switch.tsx'))

function useConversationOf(video: FullVideo): Conversation {
  const member = useMember()
  const [mine, fetchPolicy] = [{ member: { id_eq: member?.id } }, 'cache-and-network' as const]
  const { data: own } = useQuery(
    OwnReactions,
    member ? { variables: { where: { ...mine, video: { id_eq: video.id } } }, fetchPolicy } : skipToken,
  )
  const { data: bans } = useQuery(
    Bans,
    member ? { variables: { where: { ...mine, channel: { id_eq: video.channel.id } } }, fetchPolicy } : skipToken,
  )

  // A click on a time replaces the address, which must not take the comment away.
  const asked = useSearchParams()[0].get('comment')
  const [linkedId, setLinkedId] = useState(asked)
  if (asked && asked !== linkedId) setLinkedId(asked)

  return {
    video,
    member,
    isOwner: member !== null && member.id === video.channel.ownerMember?.id,
    isBanned: Boolean(member && bans?.bannedMembers.length),
    reactions: (member && own?.commentReactions) ?? [],
    linkedId,
  }
}

function Threads({
  conversation: { video, linkedId },
  order,
}: {
  conversation: Conversation
  order: Order
}): ReactNode {
  const { data, loading } = useQuery(CommentPlace, linkedId ? { variables: { id: linkedId } } : skipToken)
  if (loading && !data) return <Skeleton />
  const linkedThread = (data?.comment?.parentComment ?? data?.comment)?.id
  const onTop = [...new Set([linkedThread, video.pinnedComment?.id])].filter((id) => id !== undefined)
  return (
    <>
      {onTop.map((id) => (
        <CommentList key={id} filter={{ id_eq: id }} showsReplies={id === linkedThread} skeleton={null} />
      ))}
      <CommentList
        filter={{ parentComment_isNull: true, ...(onTop.length > 0 && { id_not_in: onTop }) }}
        order={order}
        empty={!video.commentsCount && <Muted>{t`Be the first to say something.`}</Muted>}
      />
    </>
  )
}

export function CommentSection({ video }: { video: FullVideo }): ReactNode {
  const conversation = useConversationOf(video)
  const [order, setOrder] = useState<Order>('top')
  const { isCommentSectionEnabled: isOn, commentsCount } = video

  const tools = (
    <Row gap={2}>
      {isOn && commentsCount > 1 && (
        <select
          className={styles.order}
          aria-label={t`Order of comments`}
          value={order}
          onChange={({ target }) => setOrder(target.value as Order)}
        >
          <option value="top">{t`Top first`}</option>
          <option value="newest">{t`Newest first`}</option>
        </select>
      )}
      <Suspense>{conversation.isOwner && <CommentsSwitch video={video} />}</Suspense>
    </Row>
  )
  return (
    <ConversationContext value={conversation}>
      <Section title={isOn ? plural(commentsCount, '# comment', '# comments') : t`Comments`} action={tools}>
        {!isOn && <Muted>{t`Comments are turned off.`}</Muted>}
        {isOn && conversation.isBanned && (
          <Notice tone="warning">{t`This channel has banned you from commenting and reacting.`}</Notice>
        )}
        <Suspense fallback={<Skeleton count={1} />}>
          {conversation.member ? (
            <Composer isOpen={isOn && !conversation.isBanned} onSent={() => setOrder('newest')} />
          ) : (
            isOn && <MembersOnly invitation={t`Sign in to join the conversation.`}>{() => null}</MembersOnly>
          )}
        </Suspense>
        {isOn && <Threads conversation={conversation} order={order} />}
      </Section>
    </ConversationContext>
  )
}
