import { use, type ReactNode } from 'react'
import { CloseDialog } from '#client/action-dialog.tsx'
import { Form } from '#client/form.tsx'
import { titleOf } from '#client/title.ts'
import { PLAYLIST } from '#protocol/directory/playlist.ts'
import { Dialog } from '#ui/dialog.tsx'
import { Select, TextArea, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { send, transactionOf } from '../operations/send.ts'
import { createPlaylist, editPlaylist, playlistInput, type PlaylistInput } from './operations.ts'
import type { Choices, Playlist } from './queries.ts'
import { itemsIn } from './videos.ts'
import { WithChoices } from './with-choices.tsx'

export function AudienceField({ channels, chosen }: Pick<Choices, 'channels'> & { chosen?: string }): ReactNode {
  return (
    <Select
      name="audience"
      label={t`Who finds it`}
      hint={t`Like everything on the network, it can be read by anyone who looks for it.`}
      defaultValue={chosen ?? channels[0]?.id}
    >
      {channels.map((channel) => (
        <option key={channel.id} value={channel.id}>{t`Everyone, and on ${titleOf(channel)}`}</option>
      ))}
      <option value="public">{t`Everyone`}</option>
      <option value="link">{t`Only people with the link`}</option>
    </Select>
  )
}

function audienceOf(playlist: Playlist, channels: Choices['channels']): string {
  if (!playlist.isPublished) return 'link'
  return channels.find(({ id }) => id === itemsIn(playlist, PLAYLIST.channel)[0])?.id ?? 'public'
}

/** Makes a playlist, or changes the one given. */
export function DetailsDialog({ memberId, playlist }: { memberId: string; playlist?: Playlist }): ReactNode {
  const close = use(CloseDialog)
  return (
    <Dialog
      title={playlist ? t`Edit playlist` : t`New playlist`}
      description={t`Add videos with the Save button under any of them.`}
      open
      onOpenChange={close}
    >
      <WithChoices memberId={memberId}>
        {({ classId, channels }) => {
          const operations = (input: PlaylistInput) => [
            playlist ? editPlaylist(playlist.id, input) : createPlaylist(classId, input),
          ]
          return (
            <Form
              schema={playlistInput}
              submitLabel={playlist ? t`Save` : t`Create playlist`}
              cost={(input) => transactionOf(operations(input))}
              onSubmit={async (input, report) => {
                await send(report, operations(input))
                showToast(t`Saved “${input.title}”.`)
                close()
              }}
            >
              {(bind) => (
                <>
                  <TextField {...bind('title')} label={t`Title`} defaultValue={playlist?.title ?? ''} />
                  <TextArea
                    {...bind('description')}
                    label={t`Description`}
                    rows={3}
                    defaultValue={playlist && itemsIn(playlist, PLAYLIST.description)[0]}
                  />
                  <AudienceField channels={channels} chosen={playlist && audienceOf(playlist, channels)} />
                </>
              )}
            </Form>
          )
        }}
      </WithChoices>
    </Dialog>
  )
}
