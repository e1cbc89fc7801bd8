import { useState, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { sum } from '#protocol/chain/funds.ts'
import { formatBytes } from '#ui/format.ts'
import { Card, Facts, Muted, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { stageFilter } from '../filters.ts'
import { Buckets } from '../group-queries.ts'
import { Openings } from '../queries.ts'

/** A bucket is one operator's place in storing the network's files. */
export function StoragePlaces(): ReactNode {
  const [now] = useState(Date.now)
  const where = { ...stageFilter('', now), group: { id_eq: 'storageWorkingGroup' } }
  return (
    <Card>
      <Section title={t`Places for storage operators`}>
        <Query query={Buckets} variables={{}}>
          {({ storageBuckets: buckets }) => {
            const count = (status: string): string =>
              String(buckets.filter(({ operatorStatus }) => operatorStatus.__typename.endsWith(status)).length)
            const bytes = (field: 'dataObjectsSize' | 'dataObjectsSizeLimit'): string =>
              formatBytes(Number(sum(buckets.map((bucket) => BigInt(bucket[field])))))
            return (
              <Query query={Openings} variables={{ where, limit: 20 }}>
                {({ openings }) => (
                  <Facts
                    facts={[
                      [t`Filled`, count('Active')],
                      [t`Invited`, count('Invited')],
                      [t`Free`, count('Missing')],
                      [t`In openings`, String(openings.reduce((all, one) => all + (one.metadata.hiringLimit || 1), 0))],
                      [t`Stored`, t`${bytes('dataObjectsSize')} of ${bytes('dataObjectsSizeLimit')}`],
                    ]}
                  />
                )}
              </Query>
            )
          }}
        </Query>
        <Muted>{t`Each place is a storage bucket with one operator. The lead hires through an opening, and then invites the worker to a free bucket.`}</Muted>
      </Section>
    </Card>
  )
}
