import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { Form } from '#client/form.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { Button } from '#ui/button.tsx'
import { Select, TextArea, TextField } from '#ui/field.tsx'
import { Card, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Category } from '../categories.ts'
import { createThread, threadInput } from '../operations/create-thread.ts'

function ThreadForm({ categories, onCancel }: { categories: Category[]; onCancel: () => void }): ReactNode {
  const navigate = useNavigate()
  return (
    <Card>
      <Section title={t`New thread`}>
        <Form
          schema={threadInput}
          submitLabel={t`Start thread`}
          onSubmit={async (input, report) => navigate(`/forum/thread/${await createThread(input, report)}`)}
          footer={<Button variant="quiet" onClick={onCancel}>{t`Cancel`}</Button>}
        >
          {(bind) => (
            <>
              <TextField {...bind('title')} label={t`Title`} autoFocus />
              <Select name="category" label={t`Category`}>
                {categories.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </Select>
              <TextArea
                {...bind('text')}
                label={t`Your post`}
                rows={7}
                hint={t`Markdown works. A thread takes a small deposit, which stays yours.`}
              />
            </>
          )}
        </Form>
      </Section>
    </Card>
  )
}

/** A button for the page's heading, and the form that it opens. `categories` are those that may take the thread. */
export function useNewThread(categories: Category[]): { button: ReactNode; form: ReactNode } {
  const [isOpen, setOpen] = useState(false)
  return {
    button: categories.length > 0 && !isOpen && (
      <Button variant="primary" icon={Plus} onClick={() => setOpen(true)}>{t`New thread`}</Button>
    ),
    form: isOpen && (
      <MembersOnly invitation={t`Sign in to start a thread.`}>
        {() => <ThreadForm categories={categories} onCancel={() => setOpen(false)} />}
      </MembersOnly>
    ),
  }
}
