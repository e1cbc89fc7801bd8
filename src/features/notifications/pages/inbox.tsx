import { BellOff, CheckCheck, Megaphone, Settings } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { titleOf } from '#client/title.ts'
import { withSession } from '#client/with-session.ts'
import { KINDS } from '#protocol/notifications.ts'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, Muted, Row } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Badge } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t, translate } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { Inbox, MarkRead } from '../queries.ts'
import styles from './inbox.module.css'

async function markRead(ids?: string[]): Promise<void> {
  await apollo.mutate({ mutation: MarkRead, variables: { ids } })
  await refreshScreen()
}

function Item({ item }: { item: ResultOf<typeof Inbox>['inbox'][number] }): ReactNode {
  const { id, kind, createdAt, isRead, actorName, excerpt, path } = item
  return (
    <LinkItem
      to={path}
      title={translate(KINDS[kind].sentence, actorName ?? t`Someone`, titleOf(item))}
      leading={actorName ? <Avatar name={actorName} /> : <Megaphone className={styles.official} size={36} />}
      badge={!isRead && <Badge tone="info">{t`New`}</Badge>}
      // If this fails the item stays unread, which needs no message.
      onClick={() => isRead || void markRead([id]).catch(() => {})}
    >
      {excerpt && <Muted>{excerpt}</Muted>}
      <Meta>
        <Time iso={createdAt} />
      </Meta>
    </LinkItem>
  )
}

function Items(): ReactNode {
  const paging = usePaging(30)
  const empty = (
    <Empty icon={BellOff} title={t`Nothing new`}>
      {t`Follow a channel or join a conversation, and what happens there will show here.`}
    </Empty>
  )
  return (
    <Query query={Inbox} variables={paging.variables}>
      {({ inbox, inboxUnreadCount }) => (
        <Paged paging={paging} items={inbox} empty={empty}>
          {(page) => (
            <>
              <Row justify="space-between" className={styles.summary}>
                <h2>{inboxUnreadCount ? t`${inboxUnreadCount} unread` : t`All read`}</h2>
                {inboxUnreadCount > 0 && (
                  <ActionButton
                    icon={CheckCheck}
                    action={() => withSession(() => markRead())}
                  >{t`Mark all as read`}</ActionButton>
                )}
              </Row>
              <List>
                {page.map((item) => (
                  <Item key={item.id} item={item} />
                ))}
              </List>
            </>
          )}
        </Paged>
      )}
    </Query>
  )
}

export default function InboxPage(): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <Page
      title={t`Notifications`}
      action={<ButtonLink to="/settings/notifications" variant="quiet" icon={Settings}>{t`Preferences`}</ButtonLink>}
    >
      <MembersOnly invitation={t`Sign in to see your notifications.`}>{() => <Items />}</MembersOnly>
    </Page>
  )
}
