import { useQuery } from '@apollo/client/react'
import { Library } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import { PLAYLIST_CLASS } from '#protocol/directory/playlist.ts'
import { Empty } from '#ui/empty.tsx'
import { Muted } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { DirectoryFrame } from '../parts/frames.tsx'
import { classPath } from '../paths.ts'
import { Classes } from '../queries.ts'
import { formatEntities } from '../words.ts'

const NewClassButton = lazy(() => import('../designing/new-class-button.tsx'))
const NoPlaylistsYet = lazy(async () => ({ default: (await import('../playlists/with-choices.tsx')).NoPlaylistsYet }))

export default function ClassesPage(): ReactNode {
  const [paging, isLead] = [usePaging(40), useRole('contentWorkingGroup')?.isLead]
  const all = useQuery(Classes, { skip: !isLead || !config.gatewayFeatures }).data?.classes
  return (
    <DirectoryFrame action={<Suspense>{isLead && <NewClassButton />}</Suspense>}>
      <Suspense>{all?.every(({ name }) => name !== PLAYLIST_CLASS) && <NoPlaylistsYet />}</Suspense>
      <h2 className="visually-hidden">{t`Classes`}</h2>
      <Query query={Classes} variables={paging.variables}>
        {({ classes }) => (
          <Paged
            paging={paging}
            items={classes}
            empty={
              <Empty
                icon={Library}
                title={t`No classes yet`}
              >{t`The content lead defines the kinds of content.`}</Empty>
            }
          >
            {(page) => (
              <List>
                {page.map(({ id, name, description, entityCount }) => (
                  <LinkItem
                    key={id}
                    to={classPath(id)}
                    title={name}
                    trailing={<Badge>{formatEntities(entityCount)}</Badge>}
                  >
                    {description && <Muted>{description}</Muted>}
                  </LinkItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </DirectoryFrame>
  )
}
