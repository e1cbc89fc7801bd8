import { ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { Roles } from '#client/queries.ts'
import { mainRole, rolesOf, useRole, type Role } from '#client/roles.ts'
import type { Member } from '#client/session.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import styles from './curation-frame.module.css'

interface Props {
  /** Names the tab that is open. */
  title: string
  isWide?: boolean
  children: ReactNode
}

export function CurationFrame({ title, isWide, children }: Props): ReactNode {
  const [role, isOurs] = [useRole('contentWorkingGroup'), config.gatewayFeatures]
  const tabs = [
    { to: '/curation', label: t`Queue` },
    isOurs && role && { to: '/curation/words', label: t`Watched words` },
    { to: '/curation/groups', label: t`Groups` },
    isOurs && { to: '/curation/log', label: t`Log` },
  ]
  return (
    <Page title={t`${title} · Curation`} ownHeading width="full">
      <h1>{t`Curation`}</h1>
      <Tabs label={t`Curation`} tabs={tabs.flatMap((tab) => tab || [])} />
      <h2 className="visually-hidden">{title}</h2>
      <div className={isWide ? styles.wide : styles.text}>{children}</div>
    </Page>
  )
}

export function NotForYou(): ReactNode {
  return (
    <Empty
      icon={ShieldCheck}
      title={t`This desk is for curators`}
      action={<ButtonLink to="/hiring">{t`See open roles`}</ButtonLink>}
    >
      {t`Curators are hired by the content lead, and paid for their work.`}
    </Empty>
  )
}

/** Waits until it is known whether the member has a role in the group. */
export function WithRole({
  group,
  children,
}: {
  group: Group
  children: (role: Role | undefined, member: Member) => ReactNode
}): ReactNode {
  return (
    <MembersOnly invitation={t`Sign in as a curator or a forum moderator to work here.`}>
      {(member) => (
        <Query query={Roles} variables={rolesOf(member, group)}>
          {({ workers }) => children(mainRole(workers), member)}
        </Query>
      )}
    </MembersOnly>
  )
}
