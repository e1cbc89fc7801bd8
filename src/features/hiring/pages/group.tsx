import { lazy, Suspense, type ReactNode } from 'react'
import { useParams, useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { GROUP_NAMES } from '#client/groups.ts'
import { KeyNotice } from '#client/key-notice.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { formatJoy } from '#client/money.ts'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Card, Facts, Section } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { ON_CHAIN } from '../filters.ts'
import { Groups } from '../group-queries.ts'
import { factsOf, groupVariables, runwayOf, type GroupFacts } from '../groups.ts'
import { HistoryList } from '../parts/group-history.tsx'
import { OpeningList } from '../parts/opening-list.tsx'
import { StoragePlaces } from '../parts/storage-places.tsx'
import { WorkerList } from '../parts/worker-list.tsx'
import { Openings } from '../queries.ts'
import { isGroup, perWeek } from '../words.ts'

const GroupTools = lazy(() => import('../parts/group-tools.tsx'))

/** All that are on chain, in whatever stage: each still holds a stake of the lead's. */
function PresentOpenings({ id }: { id: string }): ReactNode {
  const all = <ButtonLink to={`/hiring?group=${id}`} variant="quiet">{t`All openings`}</ButtonLink>
  return (
    <Query query={Openings} variables={{ where: { ...ON_CHAIN, group: { id_eq: id } }, limit: 20 }} skeleton={null}>
      {({ openings }) =>
        openings.length > 0 && (
          <Section title={t`Openings`} action={all}>
            <OpeningList openings={openings} />
          </Section>
        )
      }
    </Query>
  )
}

function GroupView({ group }: { group: GroupFacts }): ReactNode {
  const { id, metadata, budget, owed } = group
  const [member, role, show] = [useMember(), useRole(id), useSearchParams()[0].get('show')]
  const isLead = role?.isLead === true
  const facts: [string, string][] = [
    [t`Budget`, formatJoy(budget, 'floor')],
    [t`Rewards a week`, formatJoy(perWeek(group.rewardPerBlock))],
    [t`Budget lasts`, runwayOf(group)],
    [t`Workers`, String(group.workerCount)],
  ]
  const views = [
    { value: '', label: t`Workers` },
    { value: 'past', label: t`Past workers` },
    { value: 'history', label: t`History` },
  ]
  return (
    <Page
      title={t`${GROUP_NAMES[id]()} group`}
      intro={metadata?.statusMessage ?? undefined}
      back={{ to: '/hiring/groups', label: t`Groups` }}
      action={metadata?.status && <Badge tone="info">{metadata.status}</Badge>}
    >
      {isLead && <KeyNotice roleAccount={role.roleAccount} />}
      <Suspense>{member && <GroupTools group={group} isLead={isLead} />}</Suspense>
      <Card>
        <Facts facts={facts} />
      </Card>
      {owed > 0n && (
        <Notice tone="warning">{t`The group owes its workers ${formatJoy(owed)} in missed rewards.`}</Notice>
      )}
      {metadata?.description && <Markdown>{metadata.description}</Markdown>}
      {metadata?.about && <Markdown>{metadata.about}</Markdown>}
      {id === 'storageWorkingGroup' && <StoragePlaces />}
      <PresentOpenings id={id} />
      <Section title={t`People and history`}>
        <Chips label={t`What to list`} param="show" options={views} />
        {show === 'history' ? (
          <HistoryList group={id} />
        ) : (
          <WorkerList group={id} isPast={show === 'past'} isLead={isLead} />
        )}
      </Section>
    </Page>
  )
}

export default function GroupPage(): ReactNode {
  const { id = '' } = useParams()
  if (!isGroup(id))
    return <NotFound title={t`There is no such group`} back={{ to: '/hiring/groups', label: t`See all groups` }} />
  return (
    <Query query={Groups} variables={groupVariables(id)}>
      {(answer) => <GroupView group={factsOf(id, answer)} />}
    </Query>
  )
}
