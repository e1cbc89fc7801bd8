import type { ComponentProps, ReactNode } from 'react'
import { useParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import type { Class } from '#protocol/directory/model.ts'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { classPath } from '../paths.ts'
import { ClassDetails, EntityDetails, type FullEntity } from '../queries.ts'
import { OnGateway } from './on-gateway.tsx'

type FrameProps = Pick<ComponentProps<typeof Page>, 'action' | 'children'>

const toDirectory = () => ({ to: '/directory', label: t`Directory` })

export function DirectoryFrame({ action, children }: FrameProps): ReactNode {
  const isLead = useRole('contentWorkingGroup')?.isLead
  const tabs = [
    { to: '/directory', label: t`Classes` },
    { to: '/directory/groups', label: t`Groups` },
    { to: '/directory/log', label: t`Log` },
    ...(isLead ? [{ to: '/directory/import', label: t`Import` }] : []),
  ]
  return (
    <OnGateway>
      <Page
        title={t`Directory`}
        intro={t`Podcasts, playlists, and whatever else the community has defined.`}
        action={action}
      >
        <Tabs label={t`Directory`} tabs={tabs} />
        {children}
      </Page>
    </OnGateway>
  )
}

export function ClassFrame({ owner, action, children }: FrameProps & { owner: Class }): ReactNode {
  const tabs = [
    { to: classPath(owner.id), label: t`Entities` },
    { to: classPath(owner.id, 'schemas'), label: t`Schemas` },
    { to: classPath(owner.id, 'permissions'), label: t`Permissions` },
    ...(useMember() ? [{ to: classPath(owner.id, 'import'), label: t`Import` }] : []),
  ]
  return (
    <Page title={owner.name} intro={owner.description} back={toDirectory()} action={action}>
      <Tabs label={t`Class`} tabs={tabs} />
      {children}
    </Page>
  )
}

/** The class that the address names. */
export function WithClass({ children }: { children: (owner: Class) => ReactNode }): ReactNode {
  const { id = '' } = useParams()
  return (
    <OnGateway>
      <Query key={id} query={ClassDetails} variables={{ id }}>
        {({ found }) => (found ? children(found) : <NotFound title={t`There is no such class`} back={toDirectory()} />)}
      </Query>
    </OnGateway>
  )
}

export function WithEntity({ children }: { children: (entity: FullEntity) => ReactNode }): ReactNode {
  const { id = '' } = useParams()
  return (
    <OnGateway>
      <Query key={id} query={EntityDetails} variables={{ id }}>
        {({ entity }) =>
          entity ? (
            children(entity)
          ) : (
            <NotFound title={t`This entity is not available`} back={toDirectory()}>
              {t`It may have been removed, or unlisted by a curator.`}
            </NotFound>
          )
        }
      </Query>
    </OnGateway>
  )
}
