import { create } from 'zustand'
import type { Look } from '#protocol/look.ts'
import { config } from './config.ts'

const BUILT_IN_LOGO = '/icon.svg'

/** How the operator has dressed the site. It comes with the configuration, so the first render has it. */
export const useLook = create(() => ({ name: '', logoUrl: BUILT_IN_LOGO, isKilled: false }))

export function applyLook({ name, accent, logoUrl }: Partial<Look> = {}): void {
  useLook.setState({ name: name ?? config.appName, logoUrl: logoUrl ?? BUILT_IN_LOGO })
  const root = document.documentElement
  root.toggleAttribute('data-accent', Boolean(accent))
  root.style.setProperty('--accent', accent ?? null)
  const icon = document.querySelector('link[rel=icon]')
  icon?.setAttribute('href', logoUrl ?? BUILT_IN_LOGO)
  if (logoUrl) icon?.removeAttribute('type')
}
