import { Image, Trash2 } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { hashFile } from '#client/uploads/hash-file.ts'
import { findKeptFile } from '#client/uploads/kept-files.ts'
import { useAction } from '#client/use-action.ts'
import { Button } from '#ui/button.tsx'
import { classes } from '#ui/classes.ts'
import type { CropShape } from '#ui/crop-dialog.tsx'
import { ImagePicker } from '#ui/image-picker.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Picture } from '#ui/picture.tsx'
import { t } from '#ui/text.ts'
import { useObjectUrl } from '#ui/use-object-url.ts'
import { isNew, type Attached } from '../files.ts'
import { Group } from './group.tsx'
import styles from './studio.module.css'

export const THUMBNAIL: CropShape = { width: 1280, height: 720 }

/** A picture that is not delivered yet shows from the copy that this browser keeps. */
function useLocalCopy(picture: Attached | null): Blob | undefined {
  const [kept, setKept] = useState<{ hash: string; file?: Blob }>()
  const hash = picture && !isNew(picture) && !picture.isAccepted ? picture.ipfsHash : null
  useEffect(() => {
    if (hash) void findKeptFile(hash).then((file) => setKept({ hash, file }))
  }, [hash])
  return isNew(picture) ? picture.file : kept?.hash === hash ? kept.file : undefined
}

export function Preview({
  picture,
  shape,
  isSmall,
}: {
  picture: Attached | null
  shape: CropShape
  isSmall?: boolean
}): ReactNode {
  const url = useObjectUrl(useLocalCopy(picture))
  return (
    <div
      className={classes(styles.picture, shape.isRound && styles.round, isSmall && styles.small)}
      style={{ aspectRatio: shape.width / shape.height }}
    >
      <Image size={24} />
      <Picture sources={url ? [url] : isNew(picture) ? [] : urlsOf(picture)} />
    </div>
  )
}

interface Props {
  label: string
  shape: CropShape
  value: Attached | null
  onChange: (picture: Attached | null) => void
  disabled: boolean
  /** Other ways to get the picture. */
  children?: ReactNode
}

export function PictureField({ label, shape, value, onChange, disabled, children }: Props): ReactNode {
  const { error, run } = useAction()
  return (
    <Group label={label} disabled={disabled}>
      <Preview picture={value} shape={shape} />
      {children}
      <Row gap={1}>
        <Stack gap={2} className={styles.grow}>
          <ImagePicker
            label={t`Choose a picture`}
            shape={shape}
            onPicked={(picture) => void run(async () => onChange(await hashFile(picture)))}
          />
        </Stack>
        {value && (
          <Button variant="quiet" icon={Trash2} aria-label={t`Remove the picture`} onClick={() => onChange(null)} />
        )}
      </Row>
      {error && <Notice tone="danger">{error}</Notice>}
    </Group>
  )
}
