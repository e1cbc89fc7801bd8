import { diffWordsWithSpace } from 'diff'
import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { Button } from '#ui/button.tsx'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { PostHistory } from '../../thread-queries.ts'
import styles from './post.module.css'

/** Two long texts with nothing in common take long to compare. After this they show as one replacing the other. */
const PATIENCE_MS = 300

function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const parts = useMemo(
    () =>
      diffWordsWithSpace(before, after, { timeout: PATIENCE_MS }) ?? [
        { value: before, removed: true, added: false },
        { value: after, removed: false, added: true },
      ],
    [before, after],
  )
  return (
    <p className={styles.diff} dir="auto">
      {parts.map(({ value, added, removed }, position) =>
        added ? <ins key={position}>{value}</ins> : removed ? <del key={position}>{value}</del> : value,
      )}
    </p>
  )
}

function Edits({ versions }: { versions: { text: string; createdAt: string }[] }): ReactNode {
  const count = versions.length - 1
  const [chosen, choose] = useState<number>()
  const shown = chosen ?? count
  const [before, after] = [versions[shown - 1], versions[shown]]
  if (!before || !after) return null
  return (
    <Stack gap={2} role="region" aria-label={t`History of edits`}>
      <Row justify="space-between">
        <Meta>
          <span>{t`Edit ${shown} of ${count}`}</span>
          <Time iso={after.createdAt} />
        </Meta>
        {count > 1 && (
          <Row gap={1}>
            <Button
              icon={ChevronLeft}
              aria-label={t`Earlier edit`}
              disabled={shown === 1}
              onClick={() => choose(shown - 1)}
            />
            <Button
              icon={ChevronRight}
              aria-label={t`Later edit`}
              disabled={shown === count}
              onClick={() => choose(shown + 1)}
            />
          </Row>
        )}
      </Row>
      <Diff before={before.text} after={after.text} />
    </Stack>
  )
}

export default function History({ postId }: { postId: string }): ReactNode {
  const post = { id_eq: postId }
  return (
    <Query
      query={PostHistory}
      variables={{ opening: { thread: { initialPost: post } }, reply: { post }, edits: { post } }}
      skeleton={<Skeleton count={1} />}
    >
      {({ opening, reply, edits }) => <Edits versions={[...opening, ...reply, ...edits]} />}
    </Query>
  )
}
