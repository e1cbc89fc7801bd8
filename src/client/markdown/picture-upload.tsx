import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { formatBytes } from '#ui/format.ts'
import { drawImage, openImage } from '#ui/images.ts'
import { Card, Muted, Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { useObjectUrl } from '#ui/use-object-url.ts'
import { ActionButton } from '../action-button.tsx'
import { pictureTransaction, storePicture } from '../pictures/store-picture.ts'
import { CostNote } from '../transactions/cost-note.tsx'
import type { Report } from '../transactions/run.ts'
import styles from './editor.module.css'

const [MOST_PIXELS, LONGEST_SIDE] = [4_000_000, 8000]

/** Drawn afresh, which leaves out the place and the camera that a photo names. A GIF stays as it is, since it may move. */
async function prepare(file: File): Promise<Blob> {
  const image = await openImage(file)
  const { naturalWidth: width, naturalHeight: height } = image
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height))
  const drawn =
    file.type === 'image/gif'
      ? file
      : await drawImage(image, { x: 0, y: 0, width, height }, width * scale, height * scale)
  URL.revokeObjectURL(image.src)
  if (!drawn) throw new Error(t`This browser could not draw “${file.name}”.`)
  return drawn
}

interface Props {
  file: File
  /** With the Markdown that shows the picture, unless the member gave up. */
  onDone: (markdown?: string) => void
}

function Offer({ file, picture, onDone }: Props & { picture: Blob }): ReactNode {
  const [thumbnail, cost] = [useObjectUrl(picture), useMemo(() => pictureTransaction(picture), [picture])]
  const name = file.name
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
  const store = async (report: Report): Promise<void> => onDone(`![${name}](${await storePicture(picture, report)})`)
  return (
    <Card role="group" aria-label={t`Picture to add`}>
      <Stack gap={3}>
        <Row>
          {thumbnail && <img src={thumbnail} alt="" className={styles.thumbnail} />}
          <Muted>{t`“${file.name}” (${formatBytes(picture.size)}) will be public, on the network’s storage nodes.`}</Muted>
        </Row>
        <div>
          <CostNote of={cost} />
        </div>
        <Row justify="end">
          <Button variant="quiet" onClick={() => onDone()}>{t`Leave it out`}</Button>
          <ActionButton variant="primary" action={store}>{t`Store and add`}</ActionButton>
        </Row>
      </Stack>
    </Card>
  )
}

/** Shows what storing a picture costs, and stores it when the member agrees. */
export default function PictureUpload({ file, onDone }: Props): ReactNode {
  const [prepared, setPrepared] = useState<Blob | Error>()
  useEffect(() => void prepare(file).then(setPrepared, setPrepared), [file])

  if (prepared instanceof Blob) return <Offer file={file} picture={prepared} onDone={onDone} />
  if (!prepared) return <Notice>{t`Preparing the picture…`}</Notice>
  return (
    <Notice tone="danger" action={<Button onClick={() => onDone()}>{t`Dismiss`}</Button>}>
      {prepared.message}
    </Notice>
  )
}
