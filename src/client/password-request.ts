import { create } from 'zustand'
import type { Handover } from '#protocol/chain/handovers.ts'
import type { Credentials } from '#workers/wallet/types.ts'
import { CancelledError } from './errors.ts'
import { currentAccount } from './session.ts'

export interface PasswordRequest {
  id: number
  email: string
  /** What the password will give away. Empty if it is asked for because the session has ended. */
  handovers: Handover[]
  /** Rejects if the password does not work, and the request then stays open. */
  submit: (password: string) => Promise<void>
  cancel: () => void
}

/** The shell shows the first of these, over whatever page is open. */
export const usePasswordRequests = create<{ waiting: PasswordRequest[] }>(() => ({ waiting: [] }))

let lastId = 0

/** Asks until `work` succeeds with the password. Throws a `CancelledError` if the member gives up. */
export function withPassword<T>(handovers: Handover[], work: (credentials: Credentials) => Promise<T>): Promise<T> {
  const [id, { email }] = [++lastId, currentAccount()]
  return new Promise<T>((resolve, reject) => {
    const request: PasswordRequest = {
      id,
      email,
      handovers,
      submit: (password) => work({ email, password }).then(resolve),
      cancel: () => reject(new CancelledError()),
    }
    usePasswordRequests.setState(({ waiting }) => ({ waiting: [...waiting, request] }))
  }).finally(() => usePasswordRequests.setState(({ waiting }) => ({ waiting: waiting.filter((one) => one.id !== id) })))
}
