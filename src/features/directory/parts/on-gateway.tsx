import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { NotFound } from '#ui/not-found.tsx'
import { t } from '#ui/text.ts'

/** Only Tributary's gateway indexes the directory. */
export function OnGateway({ children }: { children: ReactNode }): ReactNode {
  if (config.gatewayFeatures) return children
  return <NotFound>{t`This site’s server has no directory and no playlists.`}</NotFound>
}
