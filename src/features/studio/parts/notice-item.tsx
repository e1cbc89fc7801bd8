import { Scale } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ActionDialog } from '#client/action-dialog.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { titleOf } from '#client/title.ts'
import { TextArea } from '#ui/field.tsx'
import { Meta, Muted, PlainText, Row, Stack } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { Notices } from '../notice-queries.ts'
import { appeal, appealInput } from '../operations/appeal.ts'

type Decided = ResultOf<typeof Notices>['notices'][number]

function subjectOf({ kind, video, channel, comment }: Decided): { name: string; path?: string } {
  if (video) return { name: t`your video “${titleOf(video)}”`, path: `/video/${video.id}` }
  if (channel) return { name: t`your channel “${titleOf(channel)}”`, path: `/channel/${channel.id}` }
  if (comment)
    return {
      name: t`your comment on “${titleOf(comment.video)}”`,
      path: `/video/${comment.video.id}?${new URLSearchParams({ comment: comment.id })}`,
    }
  if (kind === 'Comment') return { name: t`a comment of yours` }
  return { name: kind === 'Video' ? t`a video that you have deleted` : t`a channel that you have deleted` }
}

function headline({ verdict }: Decided, name: string): string {
  if (verdict === 'FILES_DELETED') return t`A curator deleted files of ${name}`
  return verdict === 'HIDDEN' ? t`A curator hid ${name}` : t`A curator restored ${name}`
}

function AppealDialog({ noticeId }: { noticeId: string }): ReactNode {
  return (
    <ActionDialog
      title={t`Appeal this decision`}
      description={t`It goes back to the curators, and you are told their answer. You can appeal once, and it costs nothing.`}
      submitLabel={t`Send appeal`}
      done={t`The curators have your appeal.`}
      schema={appealInput}
      onSubmit={(input) => appeal(noticeId, input)}
    >
      {(bind) => (
        <TextArea
          {...bind('text')}
          label={t`Why should it be restored?`}
          hint={t`Only curators read this. If you have changed it since, say so.`}
        />
      )}
    </ActionDialog>
  )
}

function AppealStatus({ notice: { appeal: sent, isInForce } }: { notice: Decided }): ReactNode {
  if (!sent) return null
  return (
    <>
      <Muted>{t`Your appeal: ${sent.text}`}</Muted>
      {sent.outcome === 'RESTORED' && <Notice tone="success">{t`Your appeal was granted.`}</Notice>}
      {sent.outcome === 'APPEAL_REJECTED' && (
        <Notice tone="warning">{t`Your appeal was rejected. Their reason: ${sent.answer ?? ''}`}</Notice>
      )}
      {!sent.outcome && isInForce && <Notice>{t`Your appeal is waiting for a curator.`}</Notice>}
    </>
  )
}

export function NoticeItem({ notice }: { notice: Decided }): ReactNode {
  const { id, verdict, rationale, createdAt, isInForce, comment } = notice
  const { name, path } = subjectOf(notice)
  const title = headline(notice, name)
  return (
    <ListItem>
      <Stack gap={2}>
        <Row justify="space-between">
          <div>
            <h3 dir="auto">{path ? <Link to={path}>{title}</Link> : title}</h3>
            <Meta>
              <Time iso={createdAt} />
            </Meta>
          </div>
          <Row>
            {isInForce && <Badge tone="warning">{t`Hidden now`}</Badge>}
            {verdict === 'FILES_DELETED' && <Badge tone="danger">{t`Final`}</Badge>}
            {isInForce && !notice.appeal && (
              <DialogButton icon={Scale} dialog={<AppealDialog noticeId={id} />}>{t`Appeal`}</DialogButton>
            )}
          </Row>
        </Row>
        {comment?.text && <Muted>{t`You wrote: ${comment.text}`}</Muted>}
        {rationale && <PlainText>{t`Their reason: ${rationale}`}</PlainText>}
        <AppealStatus notice={notice} />
      </Stack>
    </ListItem>
  )
}
