import { useDeferredValue, type ReactNode } from 'react'

/** Renders its children just after the rest of the page, in slices, so that they hold up nothing more urgent. */
export function Later({ children }: { children: ReactNode }): ReactNode {
  return useDeferredValue(true, false) && children
}
