import { ListPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import { ADD_PLAYLISTS, isPlaylistClass } from '#protocol/directory/playlist.ts'
import { Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { send } from '../operations/send.ts'
import { PlaylistChoices, type Choices } from './queries.ts'

export function NoPlaylistsYet(): ReactNode {
  const isLead = useRole('contentWorkingGroup')?.isLead
  return (
    <Stack gap={3}>
      <Notice>{t`This network has no playlists yet. Its content lead can add them with one click.`}</Notice>
      {isLead && (
        <ActionButton variant="primary" icon={ListPlus} action={(report) => send(report, ADD_PLAYLISTS)}>
          {t`Add playlists to this network`}
        </ActionButton>
      )}
    </Stack>
  )
}

export function WithChoices({
  memberId,
  children,
}: {
  memberId: string
  children: (choices: Choices) => ReactNode
}): ReactNode {
  return (
    <Query query={PlaylistChoices} variables={{ memberId }} isFreshOnly>
      {(choices) => {
        const classId = choices.classes.find(isPlaylistClass)?.id
        return classId ? children({ ...choices, classId }) : <NoPlaylistsYet />
      }}
    </Query>
  )
}
