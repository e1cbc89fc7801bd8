import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Byline } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import type { ActionName } from '#protocol/directory/messages.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { DirectoryFrame } from '../parts/frames.tsx'
import { Remarks } from '../parts/queries.ts'

const DEEDS: Record<ActionName, (count: number) => string> = {
  createGroup: (count) => plural(count, 'Created # group.', 'Created # groups.'),
  updateGroup: (count) => plural(count, 'Changed # group.', 'Changed # groups.'),
  createClass: (count) => plural(count, 'Created # class.', 'Created # classes.'),
  describeClass: (count) => plural(count, 'Described # class.', 'Described # classes.'),
  addSchema: (count) => plural(count, 'Added # schema.', 'Added # schemas.'),
  setPermissions: (count) => plural(count, 'Set the permissions of # class.', 'Set the permissions of # classes.'),
  setVoucher: (count) => plural(count, 'Set # voucher.', 'Set # vouchers.'),
  createEntity: (count) => plural(count, 'Added # entity.', 'Added # entities.'),
  updateEntity: (count) => plural(count, 'Made # edit.', 'Made # edits.'),
  removeEntity: (count) => plural(count, 'Removed # entity.', 'Removed # entities.'),
  moderateEntity: (count) => plural(count, 'Moderated # entity.', 'Moderated # entities.'),
  setController: (count) => plural(count, 'Handed over # entity.', 'Handed over # entities.'),
}

const summaryOf = (actions: string[]): string =>
  [...new Set(actions)]
    .map((name) => DEEDS[name as ActionName](actions.filter((other) => other === name).length))
    .join(' ')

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
                {page.map(({ id, createdAt, sender, refusal, actions }) => (
                  <ListItem key={id}>
                    <Row justify="space-between">
                      {sender && <Byline handle={sender.handle} at={createdAt} />}
                      {refusal && <Badge tone="danger">{t`Refused`}</Badge>}
                    </Row>
                    <Muted>{refusal ?? summaryOf(actions)}</Muted>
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
