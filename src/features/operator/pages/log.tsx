import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, PlainText, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { deedOf } from '../deeds.ts'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'
import styles from '../parts/operator.module.css'
import { AuditLog } from '../queries.ts'
import { shortAddress } from '../words.ts'

type AuditEntry = ResultOf<typeof AuditLog>['auditLog'][number]

function actorOf({ isOperator, member, address }: AuditEntry): string {
  if (isOperator) return member ? t`${member.handle}, as the operator` : t`The operator`
  return member?.handle ?? (address ? t`The program ${shortAddress(address)}` : t`A script`)
}

function LogEntry({ entry }: { entry: AuditEntry }): ReactNode {
  const { action, arguments: given, createdAt } = entry
  const details = Object.entries(given).map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
  return (
    <Entry title={deedOf(action, given)}>
      {typeof given.rationale === 'string' && <PlainText>{given.rationale}</PlainText>}
      <Meta>
        <bdi>{actorOf(entry)}</bdi>
        <Time iso={createdAt} />
      </Meta>
      {details.length > 0 && (
        <details className={styles.details}>
          <summary>{t`Details`}</summary>
          <p className={styles.code}>{details.join('\n')}</p>
        </details>
      )}
    </Entry>
  )
}

export default function LogPage(): ReactNode {
  const paging = usePaging(50)
  const empty = (
    <Empty
      icon={ScrollText}
      title={t`Nothing has been done yet`}
    >{t`Every change made on these pages, or by a program, shows here.`}</Empty>
  )
  return (
    <OperatorPage>
      {() => (
        <Section title={t`Audit log`}>
          <Query query={AuditLog} variables={paging.variables}>
            {({ auditLog }) => (
              <Paged paging={paging} items={auditLog} empty={empty}>
                {(page) => (
                  <List>
                    {page.map((entry) => (
                      <LogEntry key={entry.id} entry={entry} />
                    ))}
                  </List>
                )}
              </Paged>
            )}
          </Query>
        </Section>
      )}
    </OperatorPage>
  )
}
