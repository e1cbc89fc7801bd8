import { CircleX, ClipboardCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { runTransaction } from '#client/transactions/run.ts'
import { formatDuration } from '#ui/format.ts'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Opening } from '../openings.ts'
import { beginReview } from '../operations/begin-review.ts'
import { cancelOpening } from '../operations/cancel-opening.ts'

/** For the lead, while the opening is on chain. */
export default function OpeningTools({ opening }: { opening: Opening }): ReactNode {
  const { phase, rules } = opening
  const [review, cancel] = [beginReview(opening), cancelOpening(opening)]
  return (
    <>
      {phase === 'EXPIRED' && (
        <Notice tone="warning">{t`This opening has expired, but the chain keeps your stake for it locked until you cancel it.`}</Notice>
      )}
      <Row gap={2}>
        {config.gatewayFeatures && phase === 'OPEN' && (
          <ConfirmButton
            icon={ClipboardCheck}
            question={t`Stop taking applications?`}
            description={
              rules.reviewLength
                ? t`Later ones do not count here, and you have ${formatDuration(rules.reviewLength)} to hire. This cannot be undone.`
                : t`Later ones do not count here. This cannot be undone.`
            }
            confirmLabel={t`Begin the review`}
            cost={review}
            action={(report) => runTransaction(report, review)}
          >{t`Begin review`}</ConfirmButton>
        )}
        <ConfirmButton
          icon={CircleX}
          question={t`Cancel this opening?`}
          description={t`Nobody is hired, and your stake for it is unlocked. Each applicant must withdraw to unlock theirs.`}
          confirmLabel={t`Cancel the opening`}
          cost={cancel}
          action={(report) => runTransaction(report, cancel)}
        >{t`Cancel opening`}</ConfirmButton>
      </Row>
    </>
  )
}
