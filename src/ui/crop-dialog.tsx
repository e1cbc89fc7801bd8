import { ZoomIn } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import Cropper, { type Area } from 'react-easy-crop'
import 'react-easy-crop/react-easy-crop.css'
import { Button } from './button.tsx'
import styles from './crop-dialog.module.css'
import { Dialog } from './dialog.tsx'
import { drawImage } from './images.ts'
import { Row, Stack } from './layout.tsx'
import { t } from './text.ts'

/** The result has these proportions, and at most this many pixels. */
export interface CropShape {
  width: number
  height: number
  /** Shows a round frame, for an avatar. The result is still a rectangle. */
  isRound?: boolean
}

const MAX_ZOOM = 4

function cut(image: HTMLImageElement, area: Area, shape: CropShape): Promise<Blob | null> {
  const width = Math.min(shape.width, area.width)
  return drawImage(image, area, width, (width * shape.height) / shape.width)
}

interface Props {
  image: HTMLImageElement
  shape: CropShape
  /** With null if the member gave up. */
  onClose: (picture: Blob | null) => void
}

export default function CropDialog({ image, shape, onClose }: Props): ReactNode {
  const [crop, setCrop] = useState({ x: 0, y: 0 })
  const [zoom, setZoom] = useState(1)
  const [area, setArea] = useState<Area | null>(null)
  return (
    <Dialog
      title={t`Crop the picture`}
      description={t`Drag it, or move it with the arrow keys.`}
      open
      onOpenChange={() => onClose(null)}
    >
      <Stack>
        <div className={styles.stage}>
          <Cropper
            image={image.src}
            aspect={shape.width / shape.height}
            cropShape={shape.isRound ? 'round' : 'rect'}
            showGrid={false}
            crop={crop}
            zoom={zoom}
            maxZoom={MAX_ZOOM}
            keyboardStep={8}
            onCropChange={setCrop}
            onZoomChange={setZoom}
            onCropAreaChange={(_, pixels) => setArea(pixels)}
            cropperProps={{ role: 'application', 'aria-label': t`Part to keep` }}
            disableAutomaticStylesInjection
          />
        </div>
        <div className={styles.zoom}>
          <ZoomIn size={18} />
          <input
            type="range"
            aria-label={t`Zoom`}
            min={1}
            max={MAX_ZOOM}
            step={0.05}
            value={zoom}
            onChange={({ target }) => setZoom(target.valueAsNumber)}
          />
        </div>
        <Row justify="end">
          <Button variant="quiet" onClick={() => onClose(null)}>{t`Cancel`}</Button>
          <Button variant="primary" disabled={!area} onClick={() => void cut(image, area!, shape).then(onClose)}>
            {t`Use this picture`}
          </Button>
        </Row>
      </Stack>
    </Dialog>
  )
}
