import { create } from 'zustand'
import { persist } from 'zustand/middleware'
import type { Address } from '#protocol/address.ts'

const SNOOZE_MS = 24 * 3_600_000

/** The keys made in this browser that have no backup yet, each with the time from which its owner is reminded. */
export const useUnsavedPhrases = create<Record<Address, number | undefined>>()(
  persist(() => ({}), { name: 'tributary.unsaved-phrases', version: 1 }),
)

function remindFrom(address: Address, time: number | undefined): void {
  // Another tab may have changed the list.
  void useUnsavedPhrases.persist?.rehydrate()
  useUnsavedPhrases.setState({ [address]: time })
}

export const markUnsaved = (address: Address): void => remindFrom(address, 0)
export const remindTomorrow = (address: Address): void => remindFrom(address, Date.now() + SNOOZE_MS)
export const markSaved = (address: Address): void => remindFrom(address, undefined)

export const isReminderDue = (time: number | undefined): boolean => time !== undefined && time <= Date.now()
