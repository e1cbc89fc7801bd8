import { lazy, Suspense, type ReactNode } from 'react'
import { MembersOnly } from '#client/members-only.tsx'
import { Section } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { OnGateway } from '../parts/on-gateway.tsx'
import { PlaylistGrid, PUBLIC } from './playlist-grid.tsx'

const OwnPlaylists = lazy(() => import('./own-playlists.tsx'))

export default function PlaylistsPage(): ReactNode {
  return (
    <OnGateway>
      <Page title={t`Playlists`} width="full">
        <MembersOnly invitation={t`Sign in to make playlists of your own.`}>
          {({ id }) => (
            <Suspense fallback={<Skeleton shape="tiles" count={4} />}>
              <OwnPlaylists memberId={id} />
            </Suspense>
          )}
        </MembersOnly>
        <Section title={t`From the community`}>
          <PlaylistGrid
            where={PUBLIC}
            filters={[{ property: 'Videos', isNull: false }]}
            advice={t`Be the first: press Save under any video.`}
          />
        </Section>
      </Page>
    </OnGateway>
  )
}
