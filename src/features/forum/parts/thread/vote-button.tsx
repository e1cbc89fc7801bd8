import { useMemo, type ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { CostNote } from '#client/transactions/cost-note.tsx'
import { runTransaction } from '#client/transactions/run.ts'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { vote } from '../../operations/vote.ts'
import type { Poll } from '../../thread.ts'

export default function VoteButton({
  poll,
  option,
  isOpen,
}: {
  poll: Poll
  option: number
  isOpen: boolean
}): ReactNode {
  const build = useMemo(() => vote(poll, option, isOpen), [poll, option, isOpen])
  return (
    <Row>
      <CostNote of={build} />
      <ActionButton variant="primary" action={(report) => runTransaction(report, build)}>
        {poll.myVotes.length ? t`Change vote` : t`Vote`}
      </ActionButton>
    </Row>
  )
}
