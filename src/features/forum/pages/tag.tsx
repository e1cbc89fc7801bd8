import { Hash } from 'lucide-react'
import type { ReactNode } from 'react'
import { Navigate, useSearchParams } from 'react-router'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { SearchLink } from '../parts/links.tsx'
import { ThreadList } from '../parts/thread-list.tsx'

/** The tag is in the query, because it can be any text, `..` included. */
export default function TagPage(): ReactNode {
  const tag = useSearchParams()[0].get('name')
  if (!tag) return <Navigate to="/forum/tags" replace />
  return (
    <Page title={`#${tag}`} back={{ to: '/forum/tags', label: t`Tags` }} action={<SearchLink within={{ tag }} />}>
      <h2 className="visually-hidden">{t`Threads`}</h2>
      <ThreadList
        where={{ tags_some: { id_eq: tag } }}
        empty={
          <Empty
            icon={Hash}
            title={t`No thread has this tag`}
          >{t`Look through the other tags, or add it to a thread of yours.`}</Empty>
        }
      />
    </Page>
  )
}
