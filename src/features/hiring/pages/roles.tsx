import { Briefcase } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import type { Member } from '#client/session.ts'
import { StakingAccounts } from '#client/staking/account-list.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Workers } from '../group-queries.ts'
import { HiringFrame } from '../parts/hiring-frame.tsx'
import { RoleCard } from '../parts/role-card.tsx'

function Roles({ member }: { member: Member }): ReactNode {
  const paging = usePaging(10)
  const empty = (
    <Empty icon={Briefcase} title={t`No roles yet`} action={<ButtonLink to="/hiring">{t`See openings`}</ButtonLink>}>
      {t`Once you are hired, your stake and your pay show here.`}
    </Empty>
  )
  return (
    <>
      <Query query={Workers} variables={{ where: { membership: { id_eq: member.id } }, ...paging.variables }}>
        {({ workers }) => (
          <Paged paging={paging} items={workers} empty={empty}>
            {(page) => page.map((worker) => <RoleCard key={worker.id} worker={worker} member={member} />)}
          </Paged>
        )}
      </Query>
      <StakingAccounts memberId={member.id} />
    </>
  )
}

export default function RolesPage(): ReactNode {
  return (
    <HiringFrame title={t`Your roles`}>
      <MembersOnly invitation={t`Sign in to see your roles.`}>{(member) => <Roles member={member} />}</MembersOnly>
    </HiringFrame>
  )
}
