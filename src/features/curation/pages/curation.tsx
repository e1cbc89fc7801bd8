import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { KeyNotice } from '#client/key-notice.tsx'
import { t } from '#ui/text.ts'
import type { Borrowed } from '../items.ts'
import { CurationFrame, NotForYou, WithRole } from '../parts/curation-frame.tsx'
import { Desk } from '../parts/desk/desk.tsx'
import { VideoList } from '../parts/video-list.tsx'

export function CurationPage({ borrowed }: { borrowed: Borrowed }): ReactNode {
  const isOurs = config.gatewayFeatures
  return (
    <CurationFrame title={t`Queue`} isWide={isOurs}>
      <WithRole group="contentWorkingGroup">
        {(role, { id }) =>
          role ? (
            <>
              <KeyNotice roleAccount={role.roleAccount} />
              {isOurs ? <Desk memberId={id} role={role} borrowed={borrowed} /> : <VideoList role={role} />}
            </>
          ) : (
            <WithRole group="forumWorkingGroup">
              {(moderator) => (moderator && isOurs ? <Desk memberId={id} borrowed={borrowed} /> : <NotForYou />)}
            </WithRole>
          )
        }
      </WithRole>
    </CurationFrame>
  )
}
