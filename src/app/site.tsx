import { Wrench } from 'lucide-react'
import type { ReactNode } from 'react'
import { Outlet, useLocation } from 'react-router'
import { useLook } from '#client/look.ts'
import { Empty } from '#ui/empty.tsx'
import { SiteName } from '#ui/page.tsx'
import { t } from '#ui/text.ts'

/** Whoever is to open the site again must be able to get in. */
const ALWAYS_OPEN = /^\/(operator|signin)(\/|$)/

/** Every page, under the name that the operator has chosen, unless they have closed the site. */
export function Site(): ReactNode {
  const [{ name, isKilled }, { pathname }] = [useLook(), useLocation()]
  return isKilled && !ALWAYS_OPEN.test(pathname) ? (
    <main>
      <h1 className="visually-hidden">{name}</h1>
      <Empty
        icon={Wrench}
        title={t`${name} is closed for maintenance`}
      >{t`Nothing of yours is lost. Please come back later.`}</Empty>
    </main>
  ) : (
    <SiteName value={name}>
      <Outlet />
    </SiteName>
  )
}
