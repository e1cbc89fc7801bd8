import { lazy, Suspense, useState, type ReactNode } from 'react'
import type { CropShape } from './crop-dialog.tsx'
import { FileDrop } from './file-drop.tsx'
import { formatBytes } from './format.ts'
import { Notice } from './notice.tsx'
import { t } from './text.ts'

const CropDialog = lazy(() => import('./crop-dialog.tsx'))

const MAX_BYTES = 50_000_000

/** The image's `src` is an object URL, which the caller revokes. Throws a message that is fit to show. */
async function openImage(file: File): Promise<HTMLImageElement> {
  if (file.size > MAX_BYTES)
    throw new Error(t`“${file.name}” has ${formatBytes(file.size)}. Choose a picture under ${formatBytes(MAX_BYTES)}.`)
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) })
  try {
    await image.decode()
    return image
  } catch (cause) {
    URL.revokeObjectURL(image.src)
    throw new Error(t`“${file.name}” is not a picture that this browser can open. Choose a JPEG, PNG or WebP file.`, {
      cause,
    })
  }
}

interface Props {
  label: string
  shape: CropShape
  /** The result is drawn afresh, so the place and the camera that a photo names are left behind. */
  onPicked: (picture: Blob) => void
}

/** Asks for a picture, and then for the part of it to keep. */
export function ImagePicker({ label, shape, onPicked }: Props): ReactNode {
  const [image, setImage] = useState<HTMLImageElement | null>(null)
  const [error, setError] = useState<string | null>(null)

  function open(file: File): void {
    setError(null)
    openImage(file).then(setImage, ({ message }: Error) => setError(message))
  }

  function close(picture: Blob | null): void {
    URL.revokeObjectURL(image!.src)
    setImage(null)
    if (picture) onPicked(picture)
  }

  return (
    <>
      <FileDrop label={label} accept="image/*" onFile={open} />
      {error && <Notice tone="danger">{error}</Notice>}
      <Suspense>{image && <CropDialog image={image} shape={shape} onClose={close} />}</Suspense>
    </>
  )
}
