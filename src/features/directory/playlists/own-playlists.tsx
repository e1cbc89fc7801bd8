import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { DetailsDialog } from './details-dialog.tsx'
import { PlaylistGrid } from './playlist-grid.tsx'

export default function OwnPlaylists({ memberId }: { memberId: string }): ReactNode {
  return (
    <Section
      title={t`Yours`}
      action={<DialogButton icon={Plus} dialog={<DetailsDialog memberId={memberId} />}>{t`New playlist`}</DialogButton>}
    >
      <PlaylistGrid
        where={{ controllerMember: { id_eq: memberId } }}
        advice={t`Press Save under any video to start one.`}
      />
    </Section>
  )
}
