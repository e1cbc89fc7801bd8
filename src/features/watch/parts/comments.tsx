import type { ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { Form } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { TextArea } from '#ui/field.tsx'
import { Muted, PlainText, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { addComment, commentInput } from '../operations/add-comment.ts'
import { Comments } from '../queries.ts'

function CommentForm({ videoId }: { videoId: string }): ReactNode {
  return (
    <MembersOnly invitation={t`Sign in to join the conversation.`}>
      {() => (
        <Form
          schema={commentInput}
          submitLabel={t`Comment`}
          onSubmit={(input, report) => addComment(videoId, input, report)}
        >
          {(bind) => (
            <TextArea {...bind('body')} label={t`Add a comment`} placeholder={t`Add a comment`} hideLabel rows={2} />
          )}
        </Form>
      )}
    </MembersOnly>
  )
}

export function CommentSection({
  video,
}: {
  video: { id: string; commentsCount: number; isCommentSectionEnabled: boolean }
}): ReactNode {
  const paging = usePaging(20)
  if (!video.isCommentSectionEnabled) return <Muted>{t`Comments are turned off.`}</Muted>
  return (
    <Section title={plural(video.commentsCount, '# comment', '# comments')}>
      <CommentForm videoId={video.id} />
      <Query
        query={Comments}
        variables={{ where: { video: { id_eq: video.id }, status_eq: 'VISIBLE' }, ...paging.variables }}
      >
        {({ comments }) => (
          <Paged paging={paging} items={comments} empty={<Muted>{t`Be the first to say something.`}</Muted>}>
            {(page) => (
              <List>
                {page.map(({ id, author, createdAt, text }) => (
                  <ListItem key={id}>
                    <Stack gap={2}>
                      <Byline handle={author.handle} at={createdAt} />
                      <PlainText>{text}</PlainText>
                    </Stack>
                  </ListItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </Section>
  )
}
