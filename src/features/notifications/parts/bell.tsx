import { useQuery } from '@apollo/client/react'
import { Bell as BellIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { t } from '#ui/text.ts'
import { UnreadCount } from '../queries.ts'
import styles from './bell.module.css'

const POLL_MS = 20_000

export default function Bell(): ReactNode {
  const { data } = useQuery(UnreadCount, { pollInterval: POLL_MS, skipPollAttempt: () => document.hidden })
  const unread = data?.inboxUnreadCount ?? 0
  return (
    <Link
      to="/notifications"
      className={styles.bell}
      aria-label={unread ? t`Notifications: ${unread} unread` : t`Notifications`}
    >
      <BellIcon size={21} />
      {unread > 0 && <span>{unread > 9 ? '9+' : unread}</span>}
    </Link>
  )
}
