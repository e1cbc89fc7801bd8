import { Star } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionButton } from '#client/action-button.tsx'
import { ActionDialog } from '#client/action-dialog.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { textInput } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import { VideoCard } from '#client/videos/video-card.tsx'
import { TextField } from '#ui/field.tsx'
import { Card, Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { CurrentHero, SetHero, UnsetHero } from '../content-queries.ts'
import { VideoPicker } from './video-picker.tsx'

const schema = z.object({
  videoId: z.string(),
  title: textInput(200, { isNeeded: false }),
  posterUrl: textInput(2000, { isNeeded: false }),
})

function HeroDialog(): ReactNode {
  return (
    <ActionDialog
      title={t`Choose the home page’s video`}
      description={t`It stands at the top for as long as it is public and plays.`}
      submitLabel={t`Feature it`}
      done={t`The video is on the home page.`}
      schema={schema}
      onSubmit={(hero) => change(SetHero, hero)}
    >
      {(bind) => (
        <>
          <VideoPicker {...bind('videoId')} />
          <TextField label={t`Headline`} hint={t`Leave it empty for the video’s own title.`} {...bind('title')} />
          <TextField
            type="url"
            label={t`Picture’s address`}
            hint={t`Leave it empty for the video’s thumbnail.`}
            {...bind('posterUrl')}
          />
        </>
      )}
    </ActionDialog>
  )
}

export function HeroSection(): ReactNode {
  return (
    <Section
      title={t`Home page`}
      action={<DialogButton icon={Star} dialog={<HeroDialog />}>{t`Choose a video`}</DialogButton>}
    >
      <Query query={CurrentHero} variables={{}}>
        {({ hero }) => (
          <Card>
            <Stack>
              {hero && (
                <Row>
                  <VideoCard video={hero.video} layout="row" />
                </Row>
              )}
              {hero?.activatedAt ? (
                <Row justify="space-between">
                  <Muted>{t`Chosen, with the headline “${hero.heroTitle}”.`}</Muted>
                  <ActionButton action={() => change(UnsetHero, {})}>{t`Choose automatically`}</ActionButton>
                </Row>
              ) : (
                <Muted>{t`Until you choose one, it is the week’s most viewed video, or the newest.`}</Muted>
              )}
            </Stack>
          </Card>
        )}
      </Query>
    </Section>
  )
}
