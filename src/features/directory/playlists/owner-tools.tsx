import { Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { DialogButton } from '#client/dialog-openers.tsx'
import { titleOf } from '#client/title.ts'
import { refTo } from '#protocol/directory/messages.ts'
import { t } from '#ui/text.ts'
import { BatchDialog, NO_INPUT } from '../parts/batch-dialog.tsx'
import { DetailsDialog } from './details-dialog.tsx'
import type { Playlist } from './queries.ts'

export default function OwnerTools({ playlist, memberId }: { playlist: Playlist; memberId: string }): ReactNode {
  const navigate = useNavigate()
  const removal = (
    <BatchDialog
      title={t`Delete “${titleOf(playlist)}”?`}
      description={t`The videos stay where they are. The playlist cannot be brought back.`}
      submitLabel={t`Delete playlist`}
      done={t`The playlist is deleted.`}
      schema={NO_INPUT}
      operations={() => [{ removeEntity: { entity: refTo(playlist.id) } }]}
      onDone={() => void navigate('/playlists')}
    />
  )
  return (
    <>
      <DialogButton
        icon={Pencil}
        dialog={<DetailsDialog memberId={memberId} playlist={playlist} />}
      >{t`Edit`}</DialogButton>
      <DialogButton icon={Trash2} dialog={removal}>{t`Delete`}</DialogButton>
    </>
  )
}
