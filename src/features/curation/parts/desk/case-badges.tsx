import type { ReactNode } from 'react'
import { useMember } from '#client/session.ts'
import { Row } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import type { Case } from '../../desk-queries.ts'

/** Why an item is here, and how it stands. */
export function CaseBadges({ found }: { found: Case }): ReactNode {
  const { hasAppeal, reportCount, watchedPatterns, isNewUpload, claimant, video, channel, comment } = found
  const isMine = useMember()?.id === claimant?.id
  return (
    <Row gap={1}>
      {hasAppeal && <Badge tone="info">{t`Appeal`}</Badge>}
      {reportCount > 0 && <Badge tone="danger">{plural(reportCount, '# report', '# reports')}</Badge>}
      {watchedPatterns.length > 0 && (
        <Badge tone="warning">{plural(watchedPatterns.length, '# watched word', '# watched words')}</Badge>
      )}
      {isNewUpload && <Badge>{t`New upload`}</Badge>}
      {((video ?? channel)?.isCensored ?? comment?.isExcluded) && <Badge>{t`Hidden`}</Badge>}
      {video?.channel.isCensored && <Badge>{t`Channel hidden`}</Badge>}
      {(video ?? channel)?.isExcluded && <Badge>{t`Hidden by the operator`}</Badge>}
      {claimant && <Badge tone="success">{isMine ? t`Yours` : t`Claimed`}</Badge>}
    </Row>
  )
}
