import type { ReactNode } from 'react'
import { create } from 'zustand'
import { Notice, type Tone } from './notice.tsx'
import styles from './toast.module.css'

const SHOWN_MS = 6000

const useToast = create<{ toast?: { text: string; tone: Tone } }>(() => ({}))

/** Shows a line of news for a few seconds. A newer one replaces it. */
export function showToast(text: string, tone: Tone = 'success'): void {
  const toast = { text, tone }
  useToast.setState({ toast })
  setTimeout(() => useToast.setState((state) => (state.toast === toast ? { toast: undefined } : state)), SHOWN_MS)
}

export function Toasts(): ReactNode {
  const { toast } = useToast()
  return (
    <div className={styles.toasts} aria-live="polite">
      {toast && <Notice tone={toast.tone}>{toast.text}</Notice>}
    </div>
  )
}
