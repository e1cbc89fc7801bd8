import { create } from 'zustand'
import { persist } from 'zustand/middleware'
import type { Address } from '#protocol/address.ts'
import { t } from '#ui/text.ts'
import { AppError } from './errors.ts'

export interface Member {
  id: string
  handle: string
  address: Address
}

const STORAGE_KEY = 'tributary.session'

/** Who is signed in. It holds nothing secret: it lets a reload show the member at once, without waking the wallet. */
export const useSession = create<{ member: Member | null }>()(
  persist(() => ({ member: null as Member | null }), { name: STORAGE_KEY, version: 1 }),
)

addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) void useSession.persist.rehydrate()
})

export const useMember = (): Member | null => useSession(({ member }) => member)

export function currentMember(): Member {
  const { member } = useSession.getState()
  if (!member) throw new AppError('SignedOut', t`Sign in to do this.`)
  return member
}
