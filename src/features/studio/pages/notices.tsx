import { ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Notices } from '../notice-queries.ts'
import { NoticeItem } from '../parts/notice-item.tsx'
import { StudioFrame, StudioTabs } from '../parts/studio-page.tsx'

/** It needs no channel, since a member who only comments can get a notice too. */
export default function NoticesPage(): ReactNode {
  const paging = usePaging(20)
  if (!config.gatewayFeatures) return <NotFound />
  const empty = (
    <Empty icon={ShieldCheck} title={t`No notices`}>
      {t`If a curator hides something of yours, you read why here, and can appeal.`}
    </Empty>
  )
  return (
    <StudioFrame>
      <MembersOnly invitation={t`Sign in to see your notices.`}>
        {() => (
          <>
            <StudioTabs />
            <h2 className="visually-hidden">{t`Notices`}</h2>
            <Query query={Notices} variables={paging.variables}>
              {({ notices }) => (
                <Paged paging={paging} items={notices} empty={empty}>
                  {(page) => (
                    <List>
                      {page.map((notice) => (
                        <NoticeItem key={notice.id} notice={notice} />
                      ))}
                    </List>
                  )}
                </Paged>
              )}
            </Query>
            <Row justify="center">
              <ButtonLink to="/curation/log" variant="quiet">{t`The curators’ public log`}</ButtonLink>
            </Row>
          </>
        )}
      </MembersOnly>
    </StudioFrame>
  )
}
