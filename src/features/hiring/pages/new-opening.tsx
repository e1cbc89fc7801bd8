import { useCallback, type ReactNode } from 'react'
import { useParams, useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { GROUP_NAMES } from '#client/groups.ts'
import { KeyNotice } from '#client/key-notice.tsx'
import { Loaded } from '#client/loaded.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { Roles } from '#client/queries.ts'
import { mainRole, rolesOf } from '#client/roles.ts'
import { chain } from '#client/workers.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { openingLimits } from '../operations/opening-input.ts'
import { OpeningForm } from '../parts/opening-form.tsx'
import { groupPath } from '../paths.ts'
import { UpcomingOpenings } from '../queries.ts'
import { isGroup } from '../words.ts'

function NewOpening({ group }: { group: Group }): ReactNode {
  const from = useSearchParams()[0].get('from')
  return (
    <Loaded load={useCallback(async () => openingLimits(await chain.open(), group), [group])}>
      {(limits) =>
        from ? (
          <Query query={UpcomingOpenings} variables={{ where: { id_eq: from, group: { id_eq: group } } }}>
            {({ upcoming: [found] }) => <OpeningForm group={group} limits={limits} upcoming={found} />}
          </Query>
        ) : (
          <OpeningForm group={group} limits={limits} />
        )
      }
    </Loaded>
  )
}

export default function NewOpeningPage(): ReactNode {
  const { id = '' } = useParams()
  if (!isGroup(id)) return <NotFound />
  return (
    <Page title={t`New opening`} back={{ to: groupPath(id), label: t`${GROUP_NAMES[id]()} group` }}>
      <MembersOnly invitation={t`Sign in as the group’s lead to create an opening.`}>
        {(member) => (
          <Query query={Roles} variables={rolesOf(member, id)}>
            {({ workers }) => {
              const role = mainRole(workers)
              if (!role?.isLead) return <Notice>{t`Only the group’s lead can create an opening.`}</Notice>
              return (
                <>
                  <KeyNotice roleAccount={role.roleAccount} />
                  <NewOpening group={id} />
                </>
              )
            }}
          </Query>
        )}
      </MembersOnly>
    </Page>
  )
}
