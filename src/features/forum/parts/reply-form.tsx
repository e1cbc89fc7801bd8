import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { MembersOnly } from '#client/members-only.tsx'
import { TextArea } from '#ui/field.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { isArchived } from '../categories.ts'
import { addPost, postInput } from '../operations/add-post.ts'
import { ALL_CATEGORIES, Categories, type ThreadDetails } from '../queries.ts'

export type Thread = NonNullable<ResultOf<typeof ThreadDetails>['thread']>

export function ReplyForm({ thread, onPosted }: { thread: Thread; onPosted: () => void }): ReactNode {
  const categories = useQuery(Categories, { variables: ALL_CATEGORIES }).data?.forumCategories ?? []
  if (thread.status.__typename !== 'ThreadStatusActive' || isArchived(categories, thread.category.id)) {
    return <Notice>{t`This thread is closed, and takes no more replies.`}</Notice>
  }
  return (
    <MembersOnly invitation={t`Sign in to reply.`}>
      {() => (
        <Form
          schema={postInput}
          submitLabel={t`Reply`}
          onSubmit={(input, report) => addPost(thread, input, report).then(onPosted)}
        >
          {(bind) => (
            <TextArea
              {...bind('text')}
              label={t`Your reply`}
              hint={t`Markdown works. A reply takes a small deposit, which stays yours.`}
            />
          )}
        </Form>
      )}
    </MembersOnly>
  )
}
