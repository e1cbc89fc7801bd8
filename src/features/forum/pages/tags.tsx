import { Hash } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { tagPath } from '../paths.ts'
import { Tags } from '../queries.ts'

export default function TagsPage(): ReactNode {
  const paging = usePaging(100)
  const empty = <Empty icon={Hash} title={t`No tags yet`}>{t`Add some when you start a thread.`}</Empty>
  return (
    <ForumFrame title={t`Tags`}>
      <Query query={Tags} variables={paging.variables}>
        {({ tags }) => (
          <Paged paging={paging} items={tags} empty={empty}>
            {(page) => (
              <Row gap={2}>
                {page.map(({ id, visibleThreadsCount }) => (
                  <ButtonLink key={id} to={tagPath(id)} icon={Hash}>
                    <bdi>{id}</bdi> <Badge>{plural(visibleThreadsCount, '# thread', '# threads')}</Badge>
                  </ButtonLink>
                ))}
              </Row>
            )}
          </Paged>
        )}
      </Query>
    </ForumFrame>
  )
}
