import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import { Form, textInput } from '#client/form.tsx'
import { titleOf } from '#client/title.ts'
import type { Operation } from '#protocol/directory/messages.ts'
import { PLAYLIST_LIMITS } from '#protocol/directory/playlist.ts'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Checkbox, TextField } from '#ui/field.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { send, transactionOf } from '../operations/send.ts'
import { AudienceField } from './details-dialog.tsx'
import { changeVideos, createPlaylist } from './operations.ts'
import styles from './playlists.module.css'
import type { Choices } from './queries.ts'
import { WithChoices } from './with-choices.tsx'

/** The other fields are the ticked playlists, by id. */
const saveInput = z.looseObject({
  title: z.optional(textInput(PLAYLIST_LIMITS.titleLength)),
  audience: z.optional(z.string()),
})

interface Props {
  videoId: string
  onClose: () => void
}

function SaveForm({ videoId, onClose, classId, channels, playlists }: Props & Choices): ReactNode {
  const [isCreating, setCreating] = useState(!playlists.length)
  const has = ({ values }: Choices['playlists'][number]): boolean => values[0]?.items.includes(videoId) ?? false

  const operationsOf = ({ title, audience = 'public', ...ticked }: z.infer<typeof saveInput>): Operation[] => [
    ...playlists
      .filter((playlist) => has(playlist) !== playlist.id in ticked)
      .map(({ id }) => changeVideos(id, id in ticked ? 'ADD' : 'DROP', [videoId])),
    ...(title ? [createPlaylist(classId, { title, description: '', audience }, [videoId])] : []),
  ]

  return (
    <Form
      schema={saveInput}
      submitLabel={t`Save`}
      cost={(input) => (operationsOf(input).length ? transactionOf(operationsOf(input)) : null)}
      onSubmit={async (input, report) => {
        if (!operationsOf(input).length) throw new AppError('NoChange', t`Choose a playlist, or make a new one.`)
        await send(report, operationsOf(input))
        showToast(t`Your playlists are saved.`)
        onClose()
      }}
    >
      {(bind) => (
        <>
          {playlists.length > 0 && (
            <div className={styles.choices} role="group" aria-label={t`Your playlists`}>
              {playlists.map((playlist) => (
                <Checkbox
                  key={playlist.id}
                  name={playlist.id}
                  label={titleOf(playlist)}
                  defaultChecked={has(playlist)}
                />
              ))}
            </div>
          )}
          {isCreating ? (
            <>
              <TextField {...bind('title')} label={t`Title of the new playlist`} autoFocus />
              <AudienceField channels={channels} />
            </>
          ) : (
            <Row>
              <Button icon={Plus} onClick={() => setCreating(true)}>{t`New playlist`}</Button>
            </Row>
          )}
        </>
      )}
    </Form>
  )
}

export default function SaveDialog({ memberId, ...props }: Props & { memberId: string }): ReactNode {
  return (
    <Dialog
      title={t`Save to a playlist`}
      description={t`Tick the playlists that this video should be in.`}
      open
      onOpenChange={props.onClose}
    >
      <WithChoices memberId={memberId}>{(choices) => <SaveForm {...props} {...choices} />}</WithChoices>
    </Dialog>
  )
}
