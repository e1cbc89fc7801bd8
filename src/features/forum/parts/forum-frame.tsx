import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { FeedLink, NewThreadLink, SearchLink } from './links.tsx'

/** The heading and tabs that the forum's overviews share. `title` names the one that is open. */
export function ForumFrame({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [member, role, isOurs] = [useMember(), useRole('forumWorkingGroup'), config.gatewayFeatures]
  const tabs = [
    { to: '/forum', label: t`Categories` },
    { to: '/forum/latest', label: t`Latest` },
    { to: '/forum/top', label: t`Top` },
    isOurs && member && { to: '/forum/unread', label: t`Unread` },
    { to: '/forum/tags', label: t`Tags` },
    { to: '/forum/archive', label: t`Archive` },
    member && { to: '/forum/deposits', label: t`Your deposits` },
    isOurs && role && { to: '/forum/reports', label: t`Reports` },
    isOurs && { to: '/forum/log', label: t`Moderation log` },
  ]
  return (
    <Page title={title} ownHeading>
      <Row justify="space-between">
        <h1>{t`Forum`}</h1>
        <Row gap={2}>
          <SearchLink />
          <FeedLink path="/forum" />
          <NewThreadLink />
        </Row>
      </Row>
      <Tabs label={t`Forum`} tabs={tabs.flatMap((tab) => tab || [])} />
      {role && role.roleAccount !== member?.address && (
        <Notice tone="warning">{t`Your role in the forum is held by another account, ${role.roleAccount}. Moderating needs that account’s key.`}</Notice>
      )}
      <h2 className="visually-hidden">{title}</h2>
      {children}
    </Page>
  )
}
