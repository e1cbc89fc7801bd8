import {
  Briefcase,
  Clapperboard,
  History,
  House,
  ListVideo,
  MessagesSquare,
  ShieldCheck,
  UsersRound,
} from 'lucide-react'
import { lazy, useEffect, useRef, type ReactNode, type RefObject } from 'react'
import { NavLink, Outlet, ScrollRestoration, useLocation, type Location } from 'react-router'
import { config } from '#client/config.ts'
import { Optional } from '#client/contained.tsx'
import { LagBanner } from '#client/lag-banner.tsx'
import { useRole } from '#client/roles.ts'
import { useUploads } from '#client/uploads/state.ts'
import { t } from '#ui/text.ts'
import { Toasts } from '#ui/toast.tsx'
import styles from './shell.module.css'
import { TopBar } from './top-bar.tsx'

const UploadTray = lazy(() => import('#features/studio/parts/upload-tray.tsx'))

/** A sidebar on a wide screen, a bottom bar on a narrow one. */
function Navigation(): ReactNode {
  const [curator, moderator] = [useRole('contentWorkingGroup'), useRole('forumWorkingGroup')]
  const hasDesk = curator ?? (config.gatewayFeatures && moderator)
  const links = [
    { to: '/', label: t`Home`, Icon: House },
    { to: '/following', label: t`Following`, Icon: UsersRound },
    { to: '/history', label: t`History`, Icon: History },
    ...(config.gatewayFeatures ? [{ to: '/playlists', label: t`Playlists`, Icon: ListVideo, isWideOnly: true }] : []),
    { to: '/forum', label: t`Forum`, Icon: MessagesSquare },
    { to: '/hiring', label: t`Hiring`, Icon: Briefcase },
    { to: '/studio', label: t`Studio`, Icon: Clapperboard },
    ...(hasDesk ? [{ to: '/curation', label: t`Curation`, Icon: ShieldCheck }] : []),
  ]
  return (
    <nav className={styles.navigation} aria-label={t`Main`}>
      {links.map(({ to, label, Icon, isWideOnly }) => (
        <NavLink key={to} to={to} className={isWideOnly ? styles.wideOnly : undefined}>
          <Icon size={20} />
          {label}
        </NavLink>
      ))}
    </nav>
  )
}

/** Every page that is opened by its address has the key `default`, and must not get another's scroll position. */
const scrollKey = ({ key, pathname, search }: Location): string => (key === 'default' ? pathname + search : key)

/** On a new page the keyboard starts at the content, unless the page has put it somewhere already. */
function useFocusOnArrival(): RefObject<HTMLElement | null> {
  const main = useRef<HTMLElement>(null)
  const { pathname } = useLocation()
  const shown = useRef(pathname)
  useEffect(() => {
    if (shown.current === pathname) return
    shown.current = pathname
    if (!document.activeElement?.closest('main, [role=dialog]')) main.current!.focus({ preventScroll: true })
  }, [pathname])
  return main
}

export function Shell(): ReactNode {
  const hasUploads = useUploads((uploads) => Object.keys(uploads).length > 0)
  const main = useFocusOnArrival()
  return (
    <div className={styles.shell}>
      <a href="#main" className={styles.skip}>{t`Skip to content`}</a>
      <TopBar />
      <Navigation />
      <main id="main" ref={main} tabIndex={-1} className={styles.main}>
        <LagBanner />
        <Outlet />
      </main>
      <Optional>{hasUploads && <UploadTray />}</Optional>
      <Toasts />
      <ScrollRestoration getKey={scrollKey} />
    </div>
  )
}
