import { formatBytes } from './format.ts'
import { t } from './text.ts'

const MAX_BYTES = 50_000_000
const QUALITY = 0.88

/** The image's `src` is an object URL, which the caller revokes. Throws a message that is fit to show. */
export async function openImage(file: File): Promise<HTMLImageElement> {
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

/** Draws an area of the image at the given size, and saves it as a file. */
export async function drawImage(
  image: HTMLImageElement,
  area: Record<'x' | 'y' | 'width' | 'height', number>,
  ...size: [width: number, height: number]
): Promise<Blob | null> {
  const [width = 1, height = 1] = size.map((side) => Math.max(1, Math.round(side)))
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' })
  context.drawImage(image, area.x, area.y, area.width, area.height, 0, 0, width, height)
  const encode = (type: string): Promise<Blob | null> => new Promise((resolve) => canvas.toBlob(resolve, type, QUALITY))

  // A browser that cannot write WebP answers with a PNG, which is many times larger than a JPEG.
  const webp = await encode('image/webp')
  if (webp?.type === 'image/webp') return webp
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'white' })
  context.fillRect(0, 0, width, height)
  return encode('image/jpeg')
}
