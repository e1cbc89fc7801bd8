import { ArrowUp, Plus, Star, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionButton } from '#client/action-button.tsx'
import { ActionDialog } from '#client/action-dialog.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Empty } from '#ui/empty.tsx'
import { Select } from '#ui/field.tsx'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { AllCategories, CategoryFeatures, SetFeatures } from '../content-queries.ts'
import { Entry } from './entry.tsx'
import { VideoPicker } from './video-picker.tsx'

const schema = z.object({ videoId: z.string() })

function Features({ categoryId }: { categoryId: string }): ReactNode {
  return (
    <Query query={CategoryFeatures} variables={{ id: categoryId }}>
      {({ category }) => {
        const features = category?.featuredVideos ?? []
        const videos = features.map(({ video, videoCutUrl }) => ({ videoId: video.id, videoCutUrl }))
        const save = (list: typeof videos): Promise<unknown> => change(SetFeatures, { categoryId, videos: list })
        const dialog = (
          <ActionDialog
            title={t`Feature a video`}
            description={t`It stands at the top of its category’s page.`}
            submitLabel={t`Feature it`}
            done={t`The video is featured.`}
            schema={schema}
            onSubmit={({ videoId }) => save([...videos, { videoId, videoCutUrl: null }])}
          >
            {(bind) => (
              <VideoPicker
                filter={{ category: { id_eq: categoryId }, id_not_in: videos.map(({ videoId }) => videoId) }}
                {...bind('videoId')}
              />
            )}
          </ActionDialog>
        )
        return (
          <>
            {features.length ? (
              <List>
                {features.map(({ id, video }, i) => (
                  <Entry
                    key={id}
                    title={titleOf(video)}
                    to={`/video/${video.id}`}
                    actions={
                      <>
                        {i > 0 && (
                          <ActionButton
                            variant="quiet"
                            icon={ArrowUp}
                            aria-label={t`Move up: ${titleOf(video)}`}
                            action={() => save(videos.toSpliced(i - 1, 2, videos[i]!, videos[i - 1]!))}
                          />
                        )}
                        <ActionButton
                          variant="quiet"
                          icon={X}
                          aria-label={t`Stop featuring: ${titleOf(video)}`}
                          action={() => save(videos.toSpliced(i, 1))}
                        />
                      </>
                    }
                  >
                    <Muted>{titleOf(video.channel)}</Muted>
                  </Entry>
                ))}
              </List>
            ) : (
              <Empty
                icon={Star}
                title={t`Nothing is featured here`}
              >{t`Add a video to show it at the top of the category’s page.`}</Empty>
            )}
            <Row justify="end">
              <DialogButton icon={Plus} dialog={dialog}>{t`Add a video`}</DialogButton>
            </Row>
          </>
        )
      }}
    </Query>
  )
}

export function FeaturesSection(): ReactNode {
  const [chosen, setChosen] = useState<string>()
  return (
    <Section title={t`Categories`}>
      <Query query={AllCategories} variables={{ where: { isSupported_eq: true, videos_some: {} }, limit: 1000 }}>
        {({ videoCategories: categories }) => {
          const categoryId = chosen ?? categories[0]?.id
          if (!categoryId) return <Muted>{t`No category has videos yet.`}</Muted>
          return (
            <>
              <Select label={t`Category`} value={categoryId} onChange={({ target }) => setChosen(target.value)}>
                {categories.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {titleOf({ title: name })}
                  </option>
                ))}
              </Select>
              <Features categoryId={categoryId} />
            </>
          )
        }}
      </Query>
    </Section>
  )
}
