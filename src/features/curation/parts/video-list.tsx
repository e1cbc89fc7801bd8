import { ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { HiddenNotice } from '#client/hidden-notice.tsx'
import type { Role } from '#client/roles.ts'
import { VideoCard } from '#client/videos/video-card.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { VideosToReview } from '../queries.ts'
import { VisibilityButton } from './visibility-button.tsx'

/** All the desk there is on Orion, which serves no reports to curators. */
export function VideoList({ role }: { role: Role }): ReactNode {
  const paging = usePaging(20)
  const showsHidden = useSearchParams()[0].get('show') === 'hidden'
  const empty = (
    <Empty icon={ShieldCheck} title={t`Nothing here`}>
      {showsHidden
        ? t`Videos that curators hide are listed here.`
        : t`New videos are listed here as they are published.`}
    </Empty>
  )
  return (
    <>
      <Chips
        label={t`Which videos`}
        param="show"
        options={[
          { value: '', label: t`Newest` },
          { value: 'hidden', label: t`Hidden` },
        ]}
      />
      <h2 className="visually-hidden">{t`Videos`}</h2>
      <Query
        query={VideosToReview}
        variables={{ where: showsHidden ? { isCensored_eq: true } : {}, ...paging.variables }}
      >
        {({ videos }) => (
          <Paged paging={paging} items={videos} empty={empty}>
            {(page) => (
              <List>
                {page.map((video) => (
                  <ListItem key={video.id}>
                    <Stack gap={3}>
                      <Row justify="end">
                        <VideoCard video={video} layout="row" />
                        <VisibilityButton video={video} role={role} />
                      </Row>
                      {video.isCensored && <HiddenNotice kind="Video" id={video.id} />}
                    </Stack>
                  </ListItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </>
  )
}
