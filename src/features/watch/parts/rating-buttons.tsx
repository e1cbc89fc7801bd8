import { ThumbsDown, ThumbsUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { formatCount } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { Rating } from '../operations/rate-video.ts'
import type { FullVideo } from '../queries.ts'
import styles from './rating-buttons.module.css'

interface Props {
  video: FullVideo
  /** The viewer's own rating: in the index, and once what is on its way has arrived. */
  was?: Rating | null
  is?: Rating | null
  onRate?: (rating: Rating) => void
}

export function RatingButtons({ video, was, is, onRate }: Props): ReactNode {
  const choices = [
    { rating: 'LIKE', label: t`Like`, Icon: ThumbsUp },
    { rating: 'UNLIKE', label: t`Dislike`, Icon: ThumbsDown },
  ] as const
  return (
    <div className={styles.rating}>
      {choices.map(({ rating, label, Icon }) => {
        const indexed = video.reactionsCountByReactionId?.find(({ reaction }) => reaction === rating)?.count ?? 0
        const count = Math.max(indexed - Number(was === rating), 0) + Number(is === rating)
        return (
          <button
            key={rating}
            type="button"
            title={label}
            aria-label={`${label}: ${count}`}
            aria-pressed={is === rating}
            disabled={!onRate}
            onClick={() => onRate?.(rating)}
          >
            <Icon size={18} />
            {count > 0 && formatCount(count)}
          </button>
        )
      })}
    </div>
  )
}
