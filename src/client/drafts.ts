/** What a member has typed and not yet sent. Each draft has a storage key of its own, written at every change. */
import { create } from 'zustand'
import { t } from '#ui/text.ts'
import { keysUnder, readText, removeText, writeText } from './browser-storage.ts'
import { currentMember, useMember } from './session.ts'

const PREFIX = 'tributary.draft.'
const VERSION = 1

type Fields = Record<string, unknown>

function parse(text: string | null): Fields | undefined {
  try {
    const { version, fields } = JSON.parse(text ?? '') as { version: number; fields: Fields }
    return version === VERSION ? fields : undefined
  } catch {
    return undefined
  }
}

const useDrafts = create<Record<string, Fields | undefined>>(() =>
  Object.fromEntries(keysUnder(PREFIX).map((key) => [key, parse(readText(key))])),
)

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) useDrafts.setState({ [key]: parse(newValue) })
})

const keyOf = (memberId: string, place: string): string => `${PREFIX}${memberId}.${place}`

export interface Draft<Values> {
  values: Values
  /** False until something is changed. */
  exists: boolean
  /** True if the browser would not store it, so that it lasts only as long as the tab. */
  isVolatile: boolean
  change: (changes: Partial<Values>) => void
  clear: () => void
}

const useVolatile = create<Record<string, boolean>>(() => ({}))

/** For changing a draft from outside its form. */
export function changeDraft<Values extends object>(
  place: string,
  change: (saved: Partial<Values>) => Partial<Values>,
): void {
  const key = keyOf(currentMember().id, place)
  const saved = useDrafts.getState()[key] ?? {}
  const fields = { ...saved, ...change(saved as Partial<Values>) }
  useDrafts.setState({ [key]: fields })
  useVolatile.setState({ [key]: !writeText(key, JSON.stringify({ version: VERSION, fields })) })
}

/** Every place where the signed-in member has a draft. */
export function useDraftPlaces(): string[] {
  const [prefix, drafts] = [keyOf(useMember()?.id ?? '', ''), useDrafts()]
  return Object.keys(drafts).flatMap((key) => (key.startsWith(prefix) && drafts[key] ? key.slice(prefix.length) : []))
}

export const useHasDraft = (place: string): boolean => {
  const key = keyOf(useMember()?.id ?? '', place)
  return useDrafts((drafts) => drafts[key] !== undefined)
}

/** The signed-in member's draft for one place, such as `reply.12`. Fields that it lacks have their `initial` values. */
export function useDraft<Values extends object>(place: string, initial: Values): Draft<Values> {
  const key = keyOf(useMember()?.id ?? '', place)
  const saved = useDrafts((drafts) => drafts[key])
  return {
    values: { ...initial, ...saved },
    exists: saved !== undefined,
    isVolatile: useVolatile((keys) => keys[key] ?? false),
    change: (changes) => changeDraft<Values>(place, () => changes),
    clear() {
      useDrafts.setState({ [key]: undefined })
      removeText(key)
    },
  }
}

type Typed = { target: { value: string } }

/** Keeps a field in a draft. */
export const drafted = <Name extends string, Values extends Record<Name, string>>(
  { values, change }: Draft<Values>,
  name: Name,
): { value: string; onChange: (event: Typed) => void } => ({
  value: values[name],
  onChange: ({ target }) => change({ [name]: target.value } as Partial<Values>),
})

export function draftHint({ exists, isVolatile }: Pick<Draft<object>, 'exists' | 'isVolatile'>): string {
  if (isVolatile) return t`This browser has no room to save your draft. Keep the tab open until you have sent it.`
  return exists ? t`Draft saved in this browser.` : t`Markdown works. Paste or drop a picture to add it.`
}
