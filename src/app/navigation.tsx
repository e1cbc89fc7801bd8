import {
  Briefcase,
  Clapperboard,
  History,
  House,
  Library,
  ListVideo,
  Menu,
  MessagesSquare,
  Network,
  ShieldCheck,
  UsersRound,
  type LucideIcon,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { NavLink } from 'react-router'
import { config } from '#client/config.ts'
import { useRole } from '#client/roles.ts'
import { t } from '#ui/text.ts'
import styles from './navigation.module.css'

interface Destination {
  to: string
  label: string
  Icon: LucideIcon
}

/** A phone's bar has room for the `first`, and leads to the `rest` by a page of their own. */
export function useDestinations(): { first: Destination[]; rest: Destination[] } {
  const [curator, moderator] = [useRole('contentWorkingGroup'), useRole('forumWorkingGroup')]
  const hasDesk = curator ?? (config.gatewayFeatures && moderator)
  const directory = [
    { to: '/playlists', label: t`Playlists`, Icon: ListVideo },
    { to: '/directory', label: t`Directory`, Icon: Library },
  ]
  return {
    first: [
      { to: '/', label: t`Home`, Icon: House },
      { to: '/following', label: t`Following`, Icon: UsersRound },
      { to: '/forum', label: t`Forum`, Icon: MessagesSquare },
      { to: '/hiring', label: t`Hiring`, Icon: Briefcase },
      { to: '/studio', label: t`Studio`, Icon: Clapperboard },
    ],
    rest: [
      { to: '/history', label: t`History`, Icon: History },
      ...(config.gatewayFeatures ? directory : []),
      { to: '/network', label: t`Network`, Icon: Network },
      ...(hasDesk ? [{ to: '/curation', label: t`Curation`, Icon: ShieldCheck }] : []),
    ],
  }
}

const linkTo = ({ to, label, Icon }: Destination): ReactNode => (
  <NavLink key={to} to={to}>
    <Icon size={20} />
    {label}
  </NavLink>
)

/** A sidebar on a wide screen, a bottom bar on a narrow one. */
export function Navigation(): ReactNode {
  const { first, rest } = useDestinations()
  return (
    <nav className={styles.navigation} aria-label={t`Main`}>
      {first.map(linkTo)}
      <div className={styles.rest}>{rest.map(linkTo)}</div>
      <div className={styles.more}>{linkTo({ to: '/more', label: t`More`, Icon: Menu })}</div>
    </nav>
  )
}
