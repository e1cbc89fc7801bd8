import { Plus, UsersRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Query } from '#client/graphql/query.tsx'
import { KeyNotice } from '#client/key-notice.tsx'
import { Loaded } from '#client/loaded.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { useRole } from '#client/roles.ts'
import { chain } from '#client/workers.ts'
import { readCuratorGroups } from '#protocol/curators.ts'
import { Empty } from '#ui/empty.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { locale, t } from '#ui/text.ts'
import { CurationFrame } from '../parts/curation-frame.tsx'
import { GroupCard } from '../parts/group-card.tsx'
import { NewGroupDialog, type Roster } from '../parts/group-dialogs.tsx'
import { Curators } from '../queries.ts'

const CONTENT_WORKERS = { where: { group: { id_eq: 'contentWorkingGroup' } } }

async function loadGroups(): Promise<Pick<Roster, 'groups' | 'groupSize'>> {
  const { read, constant } = await chain.open()
  const [groups, groupSize] = await Promise.all([
    readCuratorGroups(read),
    constant('content.maxNumberOfCuratorsPerGroup'),
  ])
  return { groups, groupSize }
}

function Groups({ roster }: { roster: Roster }): ReactNode {
  const [role, paging] = [useRole('contentWorkingGroup'), usePaging(20)]
  const [{ groups, workers }, { offset, limit }] = [roster, paging.variables]
  const isSeated = (id: number): boolean => groups.some(({ active, curators }) => active && curators.has(BigInt(id)))
  const idle = workers.filter(({ isActive, isLead, runtimeId }) => isActive && !isLead && !isSeated(runtimeId))
  const empty = (
    <Empty icon={UsersRound} title={t`No groups yet`}>
      {t`Until the content lead creates one, only the lead can moderate.`}
    </Empty>
  )
  return (
    <>
      <Row justify="space-between">
        <Muted>{t`A curator may do what one of their active groups may. The content lead may do everything.`}</Muted>
        {role?.isLead && (
          <DialogButton variant="primary" icon={Plus} dialog={<NewGroupDialog roster={roster} />}>
            {t`New group`}
          </DialogButton>
        )}
      </Row>
      {role?.isLead && <KeyNotice roleAccount={role.roleAccount} />}
      {idle.length > 0 && (
        <Notice tone="warning">
          {t`In no active group, and so unable to hide anything: ${new Intl.ListFormat(locale).format(idle.map(({ membership }) => membership.handle))}.`}
        </Notice>
      )}
      <Paged paging={paging} items={groups.toReversed().slice(offset, offset + limit)} empty={empty}>
        {(page) =>
          page.map((group) => <GroupCard key={group.id} group={group} roster={roster} isLead={role?.isLead ?? false} />)
        }
      </Paged>
    </>
  )
}

/** For members only, since the groups are read from the chain and a visitor downloads no blockchain code. */
export default function GroupsPage(): ReactNode {
  return (
    <CurationFrame title={t`Groups`}>
      <MembersOnly invitation={t`Sign in to see the curator groups.`}>
        {() => (
          <Query query={Curators} variables={CONTENT_WORKERS}>
            {({ workers }) => (
              <Loaded load={loadGroups}>
                {(loaded, reload) => <Groups roster={{ ...loaded, workers, reload }} />}
              </Loaded>
            )}
          </Query>
        )}
      </MembersOnly>
    </CurationFrame>
  )
}
