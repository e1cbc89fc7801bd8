import { useState, type ReactNode } from 'react'
import { ButtonLink } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { useDrafts, useMyDrafts } from '../drafts.ts'
import { addDraft } from '../operations/add-draft.ts'
import type { Published } from '../operations/publish-video.ts'
import { DraftCard } from '../parts/draft-card.tsx'
import { MediaDrop } from '../parts/media-drop.tsx'
import { PublishedCard } from '../parts/published-card.tsx'
import { WithChannels } from '../parts/with-channels.tsx'
import type { StudioChannel } from '../permissions.ts'

function Publishing({ channels }: { channels: StudioChannel[] }): ReactNode {
  const [drafts, media] = [useMyDrafts(), useDrafts((state) => state.media)]
  const [published, setPublished] = useState<Published[]>([])
  const [openId, setOpenId] = useState<string | null>(null)
  const open = drafts.find(({ id }) => id === openId) ?? drafts.find(({ id }) => id in media)
  const isBlank = !open && !published.length

  if (!channels[0])
    return (
      <Notice action={<ButtonLink to="/studio/channel/new">{t`Create a channel`}</ButtonLink>}>
        {t`You may not publish in the channels that you help with. Ask their owners, or create your own.`}
      </Notice>
    )
  return (
    <>
      <MediaDrop
        label={isBlank ? t`Choose a video file` : t`Add more files`}
        hint={isBlank ? t`Or drop one or several here. MP4 and WebM play best; sound alone works too.` : undefined}
        multiple
        onFile={(file) => addDraft(file, channels[0]!)}
      />
      {published.map((item) => (
        <PublishedCard key={item.videoId} {...item} />
      ))}
      {drafts.map((draft) => (
        <DraftCard
          key={draft.id}
          draft={draft}
          channels={channels}
          isOpen={draft === open}
          onOpen={() => setOpenId(draft.id)}
          onPublished={(item) => setPublished((all) => [...all, item])}
        />
      ))}
    </>
  )
}

export default function UploadPage(): ReactNode {
  return (
    <Page title={t`Upload a video`} back={{ to: '/studio', label: t`Studio` }}>
      <WithChannels>
        {(channels) => <Publishing channels={channels.filter((channel) => channel.can('AddVideo'))} />}
      </WithChannels>
    </Page>
  )
}
