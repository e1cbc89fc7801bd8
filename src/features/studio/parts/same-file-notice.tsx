import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { useStore } from 'zustand'
import { titleOf } from '#client/title.ts'
import { startUploads } from '#client/uploads/upload-objects.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { removeDraft, type Draft } from '../drafts.ts'
import type { ChosenMedia } from '../operations/read-media.ts'
import { MyVideos } from '../queries.ts'

/** Someone whose upload broke off will often just start again, and should not pay twice for it. */
export function SameFileNotice({ draft, media }: { draft: Draft; media: ChosenMedia }): ReactNode {
  const hash = useStore(media.hashing, (state) => state.hash)
  const { data } = useQuery(MyVideos, {
    variables: {
      where: { channel: { id_eq: draft.channelId }, media: { ipfsHash_eq: hash } },
      orderBy: ['createdAt_DESC'],
      limit: 1,
    },
    fetchPolicy: 'network-only',
    skip: !hash,
  })
  const [video] = data?.videos ?? []
  if (!video?.media) return null
  const { id: objectId, storageBag, isAccepted } = video.media
  if (isAccepted) return <Notice>{t`This channel has the same file already, as “${titleOf(video)}”.`}</Notice>

  function finish(): void {
    startUploads([{ objectId, bagId: storageBag.id, file: media.file }])
    void removeDraft(draft.id)
  }
  return (
    <Notice
      tone="warning"
      action={<ButtonLink to="/studio?show=unfinished" onClick={finish}>{t`Finish that upload`}</ButtonLink>}
    >
      {t`You have paid for this file already, as “${titleOf(video)}”, and its upload is not finished.`}
    </Notice>
  )
}
