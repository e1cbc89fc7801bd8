import { LockOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { formatJoy } from '#client/money.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Application, Ruled, Standing } from '../openings.ts'
import { withdraw } from '../operations/withdraw.ts'
import { groupOf } from '../words.ts'

const SETBACKS: Record<Exclude<Standing, 'RUNNING' | 'HIRED' | 'WITHDRAWN'>, () => string> = {
  REJECTED: () => t`The opening closed without you being hired.`,
  CANCELLED: () => t`The opening was cancelled.`,
  EXPIRED: () => t`The opening expired before anyone was hired.`,
  TOO_EARLY: () => t`You applied before the opening began, so it does not count.`,
  TOO_LATE: () => t`You applied after the deadline, so it does not count.`,
  WRONG_STAKE: () => t`The opening asks for an exact stake, and yours is another.`,
  SECOND_APPLICATION: () => t`You were in the running already, so this one does not count.`,
  FULL: () => t`Every place for an applicant was taken when you applied.`,
  CROWDED_OUT: () => t`Higher stakes have crowded you out.`,
}

function progressOf({ phase, rules, running }: Ruled, { rank }: Application): string {
  const stage =
    phase === 'REVIEW'
      ? t`The lead is reviewing the applications.`
      : t`You have applied, and the lead has yet to decide.`
  const isRanked = rules.maxApplicants !== null || rules.ranking === 'STAKE'
  return isRanked ? t`${stage} You are number ${rank!} of ${running.length}.` : stage
}

/** What became of the member's application, where their stake is, and the way to get it back. */
export function Outcome({ opening, application }: { opening: Ruled; application: Application }): ReactNode {
  const [stake, { standing }] = [formatJoy(application.stake), application]
  if (standing === 'WITHDRAWN') return <Notice>{t`You withdrew, and your stake of ${stake} was unlocked.`}</Notice>
  if (standing === 'HIRED') {
    const links = (
      <Row gap={2}>
        <ButtonLink to="/hiring/roles">{t`See your role`}</ButtonLink>
        {groupOf(opening) === 'contentWorkingGroup' && (
          <ButtonLink to="/curation" variant="primary">{t`Start curating`}</ButtonLink>
        )}
      </Row>
    )
    return <Notice tone="success" action={links}>{t`You are hired. Your stake of ${stake} goes with the role.`}</Notice>
  }
  return (
    <>
      {standing === 'RUNNING' ? (
        <Notice>{t`${progressOf(opening, application)} Your stake of ${stake} is locked meanwhile.`}</Notice>
      ) : (
        <Notice tone="warning">{t`${SETBACKS[standing]()} Your stake of ${stake} is still yours, and stays locked until you withdraw.`}</Notice>
      )}
      <Row justify="end">
        <ActionButton
          icon={LockOpen}
          action={(report) => withdraw(opening, application, report)}
        >{t`Withdraw and unlock`}</ActionButton>
      </Row>
    </>
  )
}
