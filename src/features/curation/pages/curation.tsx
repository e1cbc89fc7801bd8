import { ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { HiddenNotice } from '#client/hidden-notice.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { Roles } from '#client/queries.ts'
import { mainRole, rolesOf, type Role } from '#client/roles.ts'
import { VideoCard } from '#client/videos/video-card.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Page } from '#ui/page.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { VisibilityButton } from '../parts/visibility-button.tsx'
import { VideosToReview } from '../queries.ts'

function Desk({ role }: { role: Role }): ReactNode {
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
                      {video.isCensored && <HiddenNotice videoId={video.id} />}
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

export default function CurationPage(): ReactNode {
  const forOthers = (
    <Empty
      icon={ShieldCheck}
      title={t`This desk is for curators`}
      action={<ButtonLink to="/hiring">{t`See open roles`}</ButtonLink>}
    >
      {t`Curators are hired by the content lead, and paid for their work.`}
    </Empty>
  )
  return (
    <Page title={t`Curation`} intro={t`Look through what is published, and hide what breaks the rules.`}>
      <MembersOnly invitation={t`Sign in as a curator to moderate videos.`}>
        {(member) => (
          <Query query={Roles} variables={rolesOf(member, 'contentWorkingGroup')}>
            {({ workers }) => {
              const role = mainRole(workers)
              return role ? <Desk role={role} /> : forOthers
            }}
          </Query>
        )}
      </MembersOnly>
    </Page>
  )
}
