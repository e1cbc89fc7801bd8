import { useState, type ChangeEvent, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form, textInput } from '#client/form.tsx'
import type { Report } from '#client/transactions/run.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { buildChannel, createChannel } from '../operations/create-channel.ts'
import { buildChannelEdit, editChannel } from '../operations/edit-channel.ts'
import type { StudioChannel } from '../permissions.ts'
import { contentOfChannel, type ChannelContent } from '../plans.ts'
import { LanguageChoice, VisibilityChoice } from './choice.tsx'
import { PictureField } from './picture-field.tsx'
import styles from './studio.module.css'

const channelInput = z.object({
  title: textInput(100),
  description: textInput(5000, { isNeeded: false }),
  language: z.string(),
  visibility: z.enum(['public', 'unlisted']),
})

type Details = ChannelContent['details']

const [AVATAR, COVER] = [
  { width: 256, height: 256, isRound: true },
  { width: 1920, height: 480 },
]

/** Edits the channel, or without one creates it. */
export function ChannelForm({ channel, onSaved }: { channel?: StudioChannel; onSaved?: () => void }): ReactNode {
  // What is sent is the difference from the channel as the form first showed it.
  const [before] = useState(channel)
  const [content, setContent] = useState(() => contentOfChannel(channel))
  const change = (part: Partial<ChannelContent>): void => setContent((now) => ({ ...now, ...part }))
  const wire = (name: keyof Details) => ({
    value: content.details[name],
    onChange: ({ target }: ChangeEvent<{ value: string }>) =>
      change({ details: { ...content.details, [name]: target.value } }),
  })

  async function save(details: Details, report: Report): Promise<void> {
    await (before
      ? editChannel(before, { ...content, details }, report)
      : createChannel({ ...content, details }, report))
    onSaved?.()
  }

  return (
    <Form
      schema={channelInput}
      submitLabel={before ? t`Save changes` : t`Create channel`}
      cost={(details) =>
        before ? buildChannelEdit(before, { ...content, details }) : buildChannel({ ...content, details })
      }
      onSubmit={save}
    >
      {(bind) => (
        <div className={styles.columns}>
          <Stack>
            <TextField {...bind('title')} {...wire('title')} label={t`Channel name`} />
            <TextArea
              {...bind('description')}
              {...wire('description')}
              label={t`About the channel (optional)`}
              rows={5}
            />
            <div className={styles.pair}>
              <LanguageChoice {...bind('language')} {...wire('language')} label={t`Language`} none={t`Not stated`} />
              <VisibilityChoice {...bind('visibility')} {...wire('visibility')} />
            </div>
          </Stack>
          {(channel?.can('ManageNonVideoChannelAssets') ?? true) && (
            <Stack>
              <PictureField
                label={t`Avatar`}
                shape={AVATAR}
                value={content.avatar}
                onChange={(avatar) => change({ avatar })}
                disabled={bind('title').readOnly}
              />
              <PictureField
                label={t`Cover`}
                shape={COVER}
                value={content.cover}
                onChange={(cover) => change({ cover })}
                disabled={bind('title').readOnly}
              />
            </Stack>
          )}
        </div>
      )}
    </Form>
  )
}
