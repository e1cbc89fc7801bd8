import { useState, type ReactNode } from 'react'
import { useNavigate, useParams } from 'react-router'
import { Form } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import type { Report } from '#client/transactions/run.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Card, Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { buildVideoEdit, editVideo } from '../operations/edit-video.ts'
import { readMedia, type ChosenMedia } from '../operations/read-media.ts'
import { DetailFields } from '../parts/detail-fields.tsx'
import { FileFields } from '../parts/file-fields.tsx'
import { MediaFacts } from '../parts/file-summary.tsx'
import { Group } from '../parts/group.tsx'
import { MediaDrop } from '../parts/media-drop.tsx'
import { MediaNotices } from '../parts/media-notices.tsx'
import styles from '../parts/studio.module.css'
import { WithChannels } from '../parts/with-channels.tsx'
import { contentOfVideo, type PublishedVideo } from '../plans.ts'
import { VideoToEdit } from '../queries.ts'
import { videoInput, type VideoDetails } from '../video-details.ts'

function VideoForm({ video, mayChangeFiles }: { video: PublishedVideo; mayChangeFiles: boolean }): ReactNode {
  const navigate = useNavigate()
  // What is sent is the difference from the video as the form first showed it.
  const [before] = useState(video)
  const [content, setContent] = useState(() => contentOfVideo(video))
  const [media, setMedia] = useState<ChosenMedia>()

  async function save(details: VideoDetails, report: Report): Promise<void> {
    await editVideo(before, { ...content, details, media: (await media?.whenRead()) ?? null }, report)
    await navigate('/studio')
  }

  return (
    <Form
      schema={videoInput}
      submitLabel={t`Save changes`}
      cost={(details) => buildVideoEdit(before, { ...content, details, media: media?.forPricing ?? null })}
      onSubmit={save}
    >
      {(bind) => (
        <div className={styles.columns}>
          <DetailFields
            details={content.details}
            onChange={(details) => setContent({ ...content, details })}
            bind={bind}
            isNew={false}
          />
          {mayChangeFiles && (
            <Stack gap={5}>
              <FileFields
                files={content}
                media={media}
                onChange={(update) => setContent((now) => ({ ...now, ...update(now) }))}
                disabled={bind('title').readOnly}
              />
              <Group label={t`Video file`} disabled={bind('title').readOnly}>
                {media ? (
                  <>
                    <MediaFacts name={media.file.name} size={media.file.size} info={media.info} />
                    <MediaNotices media={media} />
                    <Button onClick={() => setMedia(undefined)}>{t`Keep the present file`}</Button>
                  </>
                ) : (
                  <MediaDrop label={t`Replace the file`} onFile={(file) => readMedia(file).then(setMedia)} />
                )}
                <Muted>{t`The address, views and comments stay. It does not play until the new file is stored.`}</Muted>
              </Group>
            </Stack>
          )}
        </div>
      )}
    </Form>
  )
}

export default function EditVideoPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Page
      title={t`Edit the video`}
      back={{ to: '/studio', label: t`Studio` }}
      action={<ButtonLink to={`/video/${id}`}>{t`See it as viewers do`}</ButtonLink>}
    >
      <WithChannels>
        {(channels) => (
          <Query query={VideoToEdit} variables={{ id }} isFreshOnly>
            {({ videoById: video }) => {
              const channel = channels.find((one) => one.id === video?.channel.id)
              if (!video) return <Notice tone="warning">{t`There is no such video. It may have been deleted.`}</Notice>
              if (!channel?.can('UpdateVideoMetadata'))
                return (
                  <Notice tone="warning">{t`Only its channel’s owner, and collaborators with that permission, can edit this video.`}</Notice>
                )
              return (
                <Card>
                  <VideoForm key={id} video={video} mayChangeFiles={channel.can('ManageVideoAssets')} />
                </Card>
              )
            }}
          </Query>
        )}
      </WithChannels>
    </Page>
  )
}
