import { NotebookPen } from 'lucide-react'
import type { ReactNode } from 'react'
import { draftHint, useDraft, useDraftPlaces } from '#client/drafts.ts'
import { MembersOnly } from '#client/members-only.tsx'
import { threadPath } from '#features/forum/paths.ts'
import { changeDraft, useMyDrafts } from '#features/studio/drafts.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { Card, Section, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'

interface Words {
  title?: string
  text?: string
  description?: string
}

interface Kind {
  heading: string
  /** The page that can send it. */
  to?: string
}

function kindOf(place: string): Kind | undefined {
  const [name = '', id = ''] = place.split('.')
  const kinds: Record<string, Kind> = {
    thread: { heading: t`A new thread`, to: '/forum/new' },
    reply: { heading: t`A reply in the forum`, to: threadPath(id) },
    edit: { heading: t`A change to one of your posts` },
    opening: { heading: t`An opening`, to: '/hiring/roles' },
  }
  return kinds[name]
}

interface CardProps extends Kind {
  words: Words
  hint?: string
  onChange: (changes: Words) => void
}

function DraftCard({ heading, to, words, hint, onChange }: CardProps): ReactNode {
  const body = words.description === undefined ? 'text' : 'description'
  return (
    <Card>
      <Section title={heading} action={to && <ButtonLink to={to}>{t`Continue`}</ButtonLink>}>
        {words.title !== undefined && (
          <TextField
            label={t`Title`}
            value={words.title}
            onChange={({ target }) => onChange({ title: target.value })}
          />
        )}
        {words[body] !== undefined && (
          <TextArea
            label={t`Text`}
            hint={hint}
            rows={6}
            value={words[body]}
            onChange={({ target }) => onChange({ [body]: target.value })}
          />
        )}
      </Section>
    </Card>
  )
}

function TextDraft({ place }: { place: string }): ReactNode {
  const draft = useDraft<Words>(place, {})
  return <DraftCard {...kindOf(place)!} words={draft.values} hint={draftHint(draft)} onChange={draft.change} />
}

function Drafts(): ReactNode {
  const [places, videos] = [useDraftPlaces().filter(kindOf), useMyDrafts()]
  if (!places.length && !videos.length)
    return (
      <Empty icon={NotebookPen} title={t`No drafts`}>
        {t`Threads, replies and videos that you begin are kept here until you send them.`}
      </Empty>
    )
  return (
    <Stack>
      {videos.map(({ id, details }) => (
        <DraftCard
          key={id}
          heading={t`A video`}
          to="/studio/upload"
          words={details}
          onChange={(changes) => changeDraft(id, (draft) => ({ details: { ...draft.details, ...changes } }))}
        />
      ))}
      {places.map((place) => (
        <TextDraft key={place} place={place} />
      ))}
    </Stack>
  )
}

/** Every feature's unsent words, on a page that asks the server nothing. */
export default function DraftsRoute(): ReactNode {
  return (
    <Page title={t`Drafts`} intro={t`Kept in this browser, where you can work on them offline too.`}>
      <MembersOnly invitation={t`Sign in to see your drafts.`}>{() => <Drafts />}</MembersOnly>
    </Page>
  )
}
