import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Form } from '#client/form.tsx'
import { usePicture } from '#client/pictures/use-picture.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Button } from '#ui/button.tsx'
import { ImagePicker } from '#ui/image-picker.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { useObjectUrl } from '#ui/use-object-url.ts'
import { avatarCost, avatarTransaction, setAvatar } from '../operations/set-avatar.ts'
import { avatarOf, type MemberProfile } from '../profile.ts'
import styles from './avatar-form.module.css'

const SHAPE = { width: 256, height: 256, isRound: true }
const NO_INPUT = z.object({})

export function AvatarForm({ profile }: { profile: MemberProfile }): ReactNode {
  const [picture, setPicture] = useState<Blob | null>(null)
  const [preview, stored] = [useObjectUrl(picture), usePicture(avatarOf(profile))]
  return (
    <Stack>
      <div className={styles.picture}>
        <Avatar name={profile.handle} sources={preview ? [preview] : stored} size={80} />
        <Row gap={2}>
          {' '}
          <ImagePicker label={t`Choose a picture`} shape={SHAPE} onPicked={setPicture} />
          {picture && <Button variant="quiet" onClick={() => setPicture(null)}>{t`Cancel`}</Button>}
          {!picture && avatarOf(profile) && (
            <ConfirmButton
              variant="quiet"
              question={t`Remove your picture?`}
              description={t`Your initials take its place.`}
              confirmLabel={t`Remove picture`}
              cost={avatarTransaction(profile, '')}
              action={(report) => setAvatar(profile, null, report)}
            >{t`Remove`}</ConfirmButton>
          )}
        </Row>
      </div>
      {picture && (
        <Form
          schema={NO_INPUT}
          submitLabel={t`Save picture`}
          cost={() => avatarCost(profile, picture)}
          onSubmit={(_, report) => setAvatar(profile, picture, report).then(() => setPicture(null))}
        >
          {() => (
            <Muted>{t`It is kept on the network’s storage nodes, with one of your channels. If you have none, an unlisted one is made for your pictures.`}</Muted>
          )}
        </Form>
      )}
    </Stack>
  )
}
