import { Upload } from 'lucide-react'
import { lazy, useDeferredValue, type ReactNode } from 'react'
import { Link } from 'react-router'
import { config } from '#client/config.ts'
import { Optional } from '#client/contained.tsx'
import { useLook } from '#client/look.ts'
import { useSignInPath } from '#client/members-only.tsx'
import { useMember } from '#client/session.ts'
import { SearchBox } from '#features/search/parts/search-box.tsx'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import styles from './top-bar.module.css'

const AccountMenu = lazy(() => import('./account-menu.tsx'))
const Bell = lazy(() => import('#features/notifications/parts/bell.tsx'))

export function TopBar(): ReactNode {
  // After signing in, the menu's code loads before the bar changes. React would hold a fallback for 300 ms.
  const member = useDeferredValue(useMember())
  const { name, logoUrl } = useLook()
  const [signInPath, signUpPath] = [useSignInPath(), useSignInPath('/signup')]
  return (
    <header className={styles.bar}>
      <Link to="/" className={styles.brand} aria-label={name}>
        <img src={logoUrl} alt="" width={32} height={32} />
        <span className={styles.wideOnly}>{name}</span>
      </Link>
      <SearchBox />
      <div className={styles.actions}>
        <Optional fallback={member && <Avatar name={member.handle} />}>
          {member ? (
            <>
              <ButtonLink to="/studio/upload" icon={Upload} className={styles.wideOnly}>{t`Upload`}</ButtonLink>
              {config.gatewayFeatures && <Bell />}
              <AccountMenu member={member} />
            </>
          ) : (
            <>
              <ButtonLink to={signInPath}>{t`Sign in`}</ButtonLink>
              <ButtonLink to={signUpPath} variant="primary" className={styles.wideOnly}>{t`Sign up`}</ButtonLink>
            </>
          )}
        </Optional>
      </div>
    </header>
  )
}
