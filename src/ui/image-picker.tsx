import { lazy, Suspense, useState, type ReactNode } from 'react'
import type { CropShape } from './crop-dialog.tsx'
import { FileDrop } from './file-drop.tsx'
import { openImage } from './images.ts'
import { Notice } from './notice.tsx'

const CropDialog = lazy(() => import('./crop-dialog.tsx'))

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
