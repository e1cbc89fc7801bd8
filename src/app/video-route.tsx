import { lazy, Suspense, type ReactNode } from 'react'
import { useRole } from '#client/roles.ts'
import { SaveButton } from '#features/directory/playlists/save-button.tsx'
import { VideoPage } from '#features/watch/pages/video.tsx'

const VisibilityButton = lazy(async () => ({
  default: (await import('#features/curation/parts/visibility-button.tsx')).VisibilityButton,
}))

/** Features do not know each other, so this is where the buttons of others join the video page. */
export default function VideoRoute(): ReactNode {
  const role = useRole('contentWorkingGroup')
  return (
    <VideoPage
      actions={(video) => (
        <>
          <SaveButton videoId={video.id} />
          {role && (
            <Suspense>
              <VisibilityButton video={video} role={role} />
            </Suspense>
          )}
        </>
      )}
    />
  )
}
