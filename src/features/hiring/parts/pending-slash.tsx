import { skipToken, useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { formatJoy } from '#client/money.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { isDue, readCountdown, remainingAt } from '#protocol/hiring/countdown.ts'
import type { SlashStep } from '#protocol/remarks/hiring.ts'
import { formatDuration } from '#ui/format.ts'
import { Muted, PlainText, Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { useNow } from '#ui/use-now.ts'
import { PendingSlashes, type Slash, type Worker } from '../group-queries.ts'
import { carryOutSlash, changeSlash } from '../operations/announce-slash.ts'

interface Props {
  worker: Worker
  canManage?: boolean
}

function Countdown({ worker, canManage, slash }: Props & { slash: Slash }): ReactNode {
  const [now, countdown, amount] = [useNow(5000), readCountdown(slash), formatJoy(slash.amount)]
  const [left, isPaused] = [formatDuration(remainingAt(countdown, now)), slash.state === 'PAUSED']
  const carryOut = carryOutSlash(worker, slash)
  const button = (step: SlashStep, label: string): ReactNode => (
    <ActionButton action={(report) => runTransaction(report, changeSlash(worker, step))}>{label}</ActionButton>
  )
  const running = isDue(countdown, now) ? t`A slash of ${amount} is due.` : t`A slash of ${amount} is due in ${left}.`

  return (
    <Notice tone="warning">
      <Stack gap={2}>
        <strong>{isPaused ? t`A slash of ${amount} is paused, with ${left} to go.` : running}</strong>
        <PlainText>{slash.rationale}</PlainText>
        <Muted>{t`This site’s gateway keeps the countdown. The chain lets a lead slash at any time.`}</Muted>
        {canManage && (
          <Row gap={2}>
            {isDue(countdown, now) && (
              <ConfirmButton
                variant="danger"
                question={t`Slash ${worker.membership.handle}?`}
                description={t`${amount} of their stake is destroyed. This cannot be undone.`}
                confirmLabel={t`Slash`}
                cost={carryOut}
                action={(report) => runTransaction(report, carryOut)}
              >{t`Carry it out`}</ConfirmButton>
            )}
            {isPaused ? button('RESUME', t`Resume`) : button('PAUSE', t`Pause`)}
            {button('CANCEL', t`Cancel the slash`)}
          </Row>
        )}
      </Stack>
    </Notice>
  )
}

/** All of a group's workers share one query. */
export function PendingSlash(props: Props): ReactNode {
  const { id, group, isActive } = props.worker
  const options = { variables: { group: group.id }, fetchPolicy: 'cache-and-network' } as const
  const { data } = useQuery(PendingSlashes, config.gatewayFeatures && isActive ? options : skipToken)
  const slash = isActive && data?.slashes.find(({ worker }) => worker.id === id)
  return slash && <Countdown {...props} slash={slash} />
}
