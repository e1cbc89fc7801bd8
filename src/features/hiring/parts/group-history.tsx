import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, PlainText, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { GroupHistory } from '../history-queries.ts'
import { entriesOf, historyVariables } from '../history.ts'

/** The kinds are merged here, so each is fetched from its start. This is as far back as that goes. */
const MOST_ENTRIES = 400

export function HistoryList({ group }: { group: Group }): ReactNode {
  const paging = usePaging(20)
  const { offset, limit } = paging.variables
  const end = Math.min(offset + limit, MOST_ENTRIES)
  const empty = (
    <Empty icon={History} title={t`Nothing has happened yet`}>{t`Hires, stakes and spending show here.`}</Empty>
  )
  return (
    <Query query={GroupHistory} variables={historyVariables(group, end)}>
      {(all) => (
        <Paged paging={paging} items={entriesOf(all).slice(offset, end)} empty={empty}>
          {(page) => (
            <List>
              {page.map(({ id, createdAt, text, rationale }) => (
                <ListItem key={id}>
                  <Stack gap={1}>
                    <strong>{text}</strong>
                    {rationale && <PlainText>{rationale}</PlainText>}
                    <Meta>
                      <Time iso={createdAt} />
                    </Meta>
                  </Stack>
                </ListItem>
              ))}
            </List>
          )}
        </Paged>
      )}
    </Query>
  )
}
