import { EyeOff, Film, MessageSquare, MessagesSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Meta } from '#ui/layout.tsx'
import { Picture } from '#ui/picture.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { Case } from '../../desk-queries.ts'
import type { Item } from '../../items.ts'
import { KIND_NAMES } from '../../words.ts'
import { CaseBadges } from './case-badges.tsx'
import { useSearchWith } from './filter.ts'
import styles from './queue-row.module.css'

function Thumbnail({ found: { video, channel, comment } }: { found: Case }): ReactNode {
  if (channel) return <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={32} />
  if (!video) return comment ? <MessageSquare size={20} /> : <MessagesSquare size={20} />
  if (video.isExplicit) return <EyeOff size={20} />
  return (
    <>
      <Film size={20} />
      <Picture sources={urlsOf(video.thumbnailPhoto)} className={styles.picture} />
    </>
  )
}

interface Props {
  found: Case
  item: Item
  isOpen: boolean
  isSelected: boolean
  onToggle: () => void
}

export function QueueRow({ found, item, isOpen, isSelected, onToggle }: Props): ReactNode {
  const { id, kind, video, comment, post, waitingSince } = found
  const author = (comment ?? post)?.author.handle
  return (
    <li className={styles.row}>
      <label className={styles.select}>
        <input type="checkbox" aria-label={t`Select ${item.title}`} checked={isSelected} onChange={onToggle} />
      </label>
      <div className={styles.thumbnail}>
        <Thumbnail found={found} />
      </div>
      <div className={styles.text}>
        <Link to={useSearchWith()({ item: id })} aria-current={isOpen} data-case={id} dir="auto">
          {item.title}
        </Link>
        <Meta>
          {waitingSince && <Time iso={waitingSince} />}
          <bdi>
            {video ? titleOf(video.channel) : author ? t`${KIND_NAMES[kind]()} by ${author}` : KIND_NAMES[kind]()}
          </bdi>
        </Meta>
        <CaseBadges found={found} />
      </div>
    </li>
  )
}
