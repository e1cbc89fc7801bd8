import { History, Trash2, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { explain } from '#client/explain.ts'
import { Endless } from '#client/graphql/endless.tsx'
import { Query } from '#client/graphql/query.tsx'
import { useMember } from '#client/session.ts'
import { titleOf } from '#client/title.ts'
import { useAction } from '#client/use-action.ts'
import { Videos } from '#client/videos/queries.ts'
import { VideoCard } from '#client/videos/video-card.tsx'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatAge } from '#ui/format.ts'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { MediaGrid, TILES_PER_PAGE } from '#ui/media-card.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { clearHistory, isOnGateway, viewerOf } from '../history/history.ts'
import { useEntries, type Entry } from '../history/local.ts'
import { WatchHistory } from '../history/queries.ts'
import { fromBrowser, fromGateway, type Watched } from '../history/watched.ts'
import styles from './history.module.css'

const skeleton = <Skeleton shape="tiles" count={8} />

function NoHistory(): ReactNode {
  return (
    <Empty
      icon={History}
      title={t`Nothing watched yet`}
      action={<ButtonLink to="/">{t`Find something to watch`}</ButtonLink>}
    >
      {t`Videos you play are listed here, with the place where you stopped.`}
    </Empty>
  )
}

const cardsOf = (watched: Watched[]): ReactNode => (
  <MediaGrid>
    {watched.map(({ id, video, position, watchedAt }) => (
      <VideoCard key={id} video={video} position={position}>
        <Meta>{t`Watched ${formatAge(new Date(watchedAt))}`}</Meta>
        <button
          type="button"
          className={styles.remove}
          aria-label={t`Remove from history: ${titleOf(video)}`}
          onClick={() => void clearHistory(id).catch((error: unknown) => showToast(explain(error), 'danger'))}
        >
          <X size={16} />
        </button>
      </VideoCard>
    ))}
  </MediaGrid>
)

/** Asks only for the videos it began with, so that removing one does not load the rest again. */
function InBrowser({ entries }: { entries: Entry[] }): ReactNode {
  const [ids] = useState(entries.map(({ videoId }) => videoId))
  return (
    <Query query={Videos} variables={{ where: { id_in: ids } }} skeleton={skeleton}>
      {({ videos }) => {
        const watched = fromBrowser(entries, videos)
        return watched.length ? cardsOf(watched) : <NoHistory />
      }}
    </Query>
  )
}

function ClearButton(): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const { step, error, run } = useAction()
  return (
    <Dialog
      title={t`Clear your history?`}
      description={t`The list goes, and so do the places where you stopped. This cannot be undone.`}
      trigger={<Button icon={Trash2}>{t`Clear history`}</Button>}
      open={isOpen}
      onOpenChange={setOpen}
    >
      <Stack>
        {error && <Notice tone="danger">{error}</Notice>}
        <Row justify="end">
          <Button
            variant="danger"
            busy={step !== null}
            onClick={() => void run(() => clearHistory().then(() => setOpen(false)))}
          >
            {t`Clear all`}
          </Button>
        </Row>
      </Stack>
    </Dialog>
  )
}

export default function HistoryPage(): ReactNode {
  const member = useMember()
  const entries = useEntries(viewerOf(member))
  const isRemote = isOnGateway(member)
  return (
    <Page
      title={t`History`}
      intro={isRemote ? t`Kept with your account, so it follows you to other devices.` : t`Kept in this browser only.`}
      action={(isRemote || entries.length > 0) && <ClearButton />}
      width="full"
    >
      <Stack gap={5}>
        <h2 className="visually-hidden">{t`Videos`}</h2>
        {isRemote ? (
          <Endless
            query={WatchHistory}
            variables={{}}
            size={TILES_PER_PAGE}
            items={fromGateway}
            more={t`Show more videos`}
            followsScroll
            skeleton={skeleton}
            empty={<NoHistory />}
          >
            {cardsOf}
          </Endless>
        ) : entries.length ? (
          <InBrowser key={viewerOf(member)} entries={entries} />
        ) : (
          <NoHistory />
        )}
      </Stack>
    </Page>
  )
}
