import type { HTMLAttributes } from 'react'

type Switch = 'nohotkeys' | 'novolumepref' | 'nomutedpref' | 'nosubtitleslangpref'

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'media-controller': HTMLAttributes<HTMLElement> & Partial<Record<Switch, boolean>>
    }
  }
}
