import { lazy, useEffect, useRef, type ReactNode, type RefObject } from 'react'
import { Outlet, ScrollRestoration, useLocation, type Location } from 'react-router'
import { Optional } from '#client/contained.tsx'
import { LagBanner } from '#client/lag-banner.tsx'
import { useUploads } from '#client/uploads/state.ts'
import { t } from '#ui/text.ts'
import { Toasts } from '#ui/toast.tsx'
import { Navigation } from './navigation.tsx'
import styles from './shell.module.css'
import { TopBar } from './top-bar.tsx'

const UploadTray = lazy(() => import('#features/studio/parts/upload-tray.tsx'))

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
