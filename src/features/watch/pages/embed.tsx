import { ExternalLink, VideoOff } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { useParams, useSearchParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { Query } from '#client/graphql/query.tsx'
import { useLook } from '#client/look.ts'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { t } from '#ui/text.ts'
import { Playback } from '../player/playback.tsx'
import { Frame } from '../player/player.tsx'
import { Screen } from '../player/screen.tsx'
import { VideoDetails, type FullVideo } from '../queries.ts'
import styles from './embed.module.css'

function Embedded({ video }: { video: FullVideo }): ReactNode {
  const autoPlay = useSearchParams()[0].get('autoplay') === '1'
  const [title, { name }] = [titleOf(video), useLook()]
  useEffect(() => {
    document.title = `${title} · ${name}`
  }, [title, name])
  return (
    <>
      <Playback video={video} resumeAt={0} autoPlay={autoPlay} />
      <h1 className={styles.title}>
        <a href={`/video/${video.id}`} target="_blank" title={t`Watch on ${name}`}>
          <Avatar name={titleOf(video.channel)} sources={urlsOf(video.channel.avatarPhoto)} size={32} />
          <bdi>{title}</bdi>
          <ExternalLink size={16} />
        </a>
      </h1>
    </>
  )
}

/** The player alone, for a frame on another site. It offers nothing that signs or spends, and keeps no history. */
export default function EmbedPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <main className={styles.embed}>
      <Query query={VideoDetails} variables={{ id }} skeleton={<Frame />}>
        {({ video }) =>
          video && !video.isCensored ? (
            <Embedded video={video} />
          ) : (
            <Frame>
              <Screen icon={VideoOff} title={t`This video is not available`} />
            </Frame>
          )
        }
      </Query>
    </main>
  )
}
