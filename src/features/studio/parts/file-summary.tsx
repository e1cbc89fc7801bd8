import { FileVideo } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import { formatBytes, formatClock } from '#ui/format.ts'
import { Meta, Row } from '#ui/layout.tsx'
import type { ChosenVideo } from '../operations/read-media.ts'
import styles from './file-summary.module.css'

function Preview({ picture }: { picture: Blob }): ReactNode {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(picture)
      image.src = url
      return () => URL.revokeObjectURL(url)
    },
    [picture],
  )
  return <img ref={show} alt="" className={styles.preview} />
}

export function FileSummary({ video: { name, info, files } }: { video: ChosenVideo }): ReactNode {
  return (
    <Row gap={4}>
      {info.thumbnail ? <Preview picture={info.thumbnail} /> : <FileVideo size={40} />}
      <div>
        <strong>{name}</strong>
        <Meta>
          <span>{formatClock(info.duration)}</span>
          {info.size && <span>{`${info.size.width} × ${info.size.height}`}</span>}
          <span>{formatBytes(files[0].size)}</span>
        </Meta>
      </div>
    </Row>
  )
}
