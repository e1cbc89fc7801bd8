import { CircleCheck } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { useMember } from '#client/session.ts'
import { Card, Meta, Row, Stack } from '#ui/layout.tsx'
import { locale, plural, t } from '#ui/text.ts'
import type { Poll } from '../../thread.ts'
import styles from './poll.module.css'

const VoteButton = lazy(() => import('./vote-button.tsx'))

/** `isOpen` says whether its thread is. */
export function PollView({ poll, isOpen }: { poll: Poll; isOpen: boolean }): ReactNode {
  const [closesAt, votedFor] = [new Date(poll.closesAt), poll.myVotes[0]?.option.id]
  const [openedAt] = useState(Date.now)
  const [chosenId = votedFor, choose] = useState<string>()
  const isRunning = closesAt.getTime() > openedAt
  const canVote = useMember() !== null && isOpen && isRunning
  const total = poll.options.reduce((votes, { votesCount }) => votes + votesCount, 0)
  const chosen = poll.options.find(({ id }) => id === chosenId && id !== votedFor)
  const date = closesAt.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })

  return (
    <Card role="group" aria-labelledby="poll">
      <Stack gap={3}>
        <h2 id="poll" dir="auto">
          {poll.question}
        </h2>
        {poll.options.map(({ id, text, votesCount }) => {
          const share = votesCount / (total || 1)
          return (
            <label key={id} className={styles.option}>
              <span className={styles.bar} style={{ width: `${share * 100}%` }} />
              {canVote && <input type="radio" name="poll" checked={id === chosenId} onChange={() => choose(id)} />}
              <bdi>{text}</bdi>
              {id === votedFor && <CircleCheck size={16} role="img" aria-label={t`Your vote`} />}
              <span className={styles.share}>
                {share.toLocaleString(locale, { style: 'percent' })} ({votesCount})
              </span>
            </label>
          )
        })}
        <Row justify="space-between">
          <Meta>
            <span>{plural(total, '# vote', '# votes')}</span>
            <span>{isRunning ? t`Closes ${date}` : t`Closed ${date}`}</span>
            {canVote && <span>{t`Votes are public`}</span>}
          </Meta>
          <Suspense>{canVote && chosen && <VoteButton poll={poll} option={chosen.index} isOpen={isOpen} />}</Suspense>
        </Row>
      </Stack>
    </Card>
  )
}
