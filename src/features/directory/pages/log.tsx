import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Byline } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { DirectoryFrame } from '../parts/frames.tsx'
import { Remarks } from '../parts/queries.ts'

export default function LogPage(): ReactNode {
  const [paging, show] = [usePaging(25), useSearchParams()[0].get('show')]
  const options = [
    { value: '', label: t`All` },
    { value: 'refused', label: t`Refused` },
  ]
  const empty = (
    <Empty
      icon={ScrollText}
      title={t`Nothing to show`}
    >{t`Each batch that is sent to the directory is listed here, with what came of it.`}</Empty>
  )
  return (
    <DirectoryFrame>
      <Chips label={t`Show`} param="show" options={options} />
      <Query
        query={Remarks}
        variables={{ where: show === 'refused' ? { refusal_isNull: false } : {}, ...paging.variables }}
      >
        {({ remarks }) => (
          <Paged paging={paging} items={remarks} empty={empty}>
            {(page) => (
              <List>
                {page.map(({ id, createdAt, sender, refusal, createdIds }) => (
                  <ListItem key={id}>
                    <Row justify="space-between">
                      {sender && <Byline handle={sender.handle} at={createdAt} />}
                      <Badge tone={refusal ? 'danger' : 'success'}>
                        {refusal ? t`Refused` : plural(createdIds.length, '# change applied', '# changes applied')}
                      </Badge>
                    </Row>
                    {refusal && <Muted>{refusal}</Muted>}
                  </ListItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </DirectoryFrame>
  )
}
