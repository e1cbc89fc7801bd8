import type { ComponentType } from 'react'

/** A feature's pages by route. Each page's code loads when it is first visited. */
export type Pages = Record<string, () => Promise<{ default: ComponentType }>>
