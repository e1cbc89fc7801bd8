import type { ReactNode } from 'react'
import { Endless } from '#client/graphql/endless.tsx'
import { Meta, PlainText } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import styles from './comments.module.css'
import { CommentVersions } from './queries.ts'

/** Every text that a comment has had, the latest first. */
export function EditHistory({ commentId }: { commentId: string }): ReactNode {
  const data = {
    isTypeOf_in: ['CommentCreatedEventData', 'CommentTextUpdatedEventData'],
    comment: { id_eq: commentId },
  }
  return (
    <div className={styles.history} role="group" aria-label={t`Edit history`}>
      <Endless
        query={CommentVersions}
        variables={{ where: { data } }}
        size={10}
        items={({ events }) => events}
        more={t`Show earlier versions`}
        skeleton={<Skeleton count={1} />}
        empty={t`Its earlier texts are not available.`}
      >
        {(versions) =>
          versions.map(({ id, timestamp, data }) => (
            <div key={id}>
              <Meta>
                <span>{'text' in data ? t`Written` : t`Changed`}</span>
                <Time iso={timestamp} />
              </Meta>
              <PlainText>{'text' in data ? data.text : 'newText' in data ? data.newText : ''}</PlainText>
            </div>
          ))
        }
      </Endless>
    </div>
  )
}
