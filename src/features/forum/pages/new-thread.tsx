import { MessagesSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { MembersOnly } from '#client/members-only.tsx'
import { isOpen } from '#protocol/forum/tree.ts'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { choicesOf, WithTree, type Category } from '../categories.tsx'
import { ThreadForm } from '../parts/thread-form.tsx'

function NewThread({ tree }: { tree: Category[] }): ReactNode {
  const suggested = useSearchParams()[0].get('category') ?? ''
  const choices = choicesOf(tree, (id) => isOpen(tree, id))
  if (choices.length) return <ThreadForm choices={choices} suggested={suggested} />
  return (
    <Empty
      icon={MessagesSquare}
      title={t`The forum has no open category`}
    >{t`Threads can start once its lead creates one.`}</Empty>
  )
}

export default function NewThreadPage(): ReactNode {
  return (
    <Page title={t`New thread`} back={{ to: '/forum', label: t`Forum` }}>
      <MembersOnly invitation={t`Sign in to start a thread.`}>
        {() => <WithTree>{(tree) => <NewThread tree={tree} />}</WithTree>}
      </MembersOnly>
    </Page>
  )
}
