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

/** The member's account at the gateway. */
export interface Account {
  id: string
  /** As it was registered. The key depends on its spelling. */
  email: string
  isEmailConfirmed: boolean
}

interface Session {
  member: Member | null
  account: Account | null
  /** The browser extension that holds the key. Null where the wallet does. */
  extension: string | null
}

export const SIGNED_OUT: Session = { member: null, account: null, extension: null }

const STORAGE_KEY = 'tributary.session'

/** Who is signed in. It holds nothing secret: it lets a reload show the member at once, without waking the wallet. */
export const useSession = create<Session>()(persist(() => SIGNED_OUT, { name: STORAGE_KEY, version: 1 }))

addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) void useSession.persist.rehydrate()
})

export const useMember = (): Member | null => useSession(({ member }) => member)

function signedIn<T>(part: T | null): T {
  if (!part) throw new AppError('SignedOut', t`Sign in to do this.`)
  return part
}

export const currentMember = (): Member => signedIn(useSession.getState().member)

export const currentAccount = (): Account => signedIn(useSession.getState().account)
