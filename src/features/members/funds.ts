/** A member's money, read from the chain itself. */
import { useEffect, useState } from 'react'
import { GROUP_NAMES } from '#client/groups.ts'
import type { Member } from '#client/session.ts'
import { chain } from '#client/workers.ts'
import { availableForPayments } from '#protocol/chain/cost.ts'
import { availableForFees } from '#protocol/chain/funds.ts'
import type { BalanceLock } from '#protocol/chain/pallets/balances.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCK_MS } from '#protocol/joy.ts'

/** `group` is set for the stake of a role or an application. */
export type Lock = BalanceLock & { group?: Group }

export interface Funds {
  total: bigint
  forPayments: bigint
  forFees: bigint
  reserved: bigint
  /** What keeps the account open. */
  minimum: bigint
  locks: Lock[]
  inviting: {
    /** Those that can be used now: each takes its welcome from the network's budget. */
    invitations: number
    price: bigint
    welcome: bigint
  }
}

async function readFunds(id: string, address: string): Promise<Funds> {
  const { read, constant } = await chain.open()
  const groups = Object.keys(GROUP_NAMES) as Group[]
  const [{ data }, locks, minimum, membership, price, welcome, budget, lockIds] = await Promise.all([
    read('system.account', address),
    read('balances.locks', address),
    constant('balances.existentialDeposit'),
    read('members.membershipById', BigInt(id)),
    read('members.membershipPrice'),
    read('members.initialInvitationBalance'),
    read('membershipWorkingGroup.budget'),
    Promise.all(groups.map((group) => constant(`${group}.stakingHandlerLockId`))),
  ])
  return {
    total: data.free + data.reserved,
    forPayments: availableForPayments(data, minimum),
    forFees: availableForFees(data, minimum),
    reserved: data.reserved,
    minimum,
    locks: locks.map((lock) => ({ ...lock, group: groups[lockIds.indexOf(lock.id)] })),
    inviting: { invitations: budget >= welcome ? (membership?.invites ?? 0) : 0, price, welcome },
  }
}

/** Read again with every block's time, and on `refresh`. When a reading fails, the last one stays beside the error. */
export function useFunds({ id, address }: Member): { funds?: Funds; error?: unknown; refresh: () => void } {
  const [state, setState] = useState<{ funds?: Funds; error?: unknown }>({})
  const [round, setRound] = useState(0)

  useEffect(() => {
    let isCurrent = true
    let timer: ReturnType<typeof setTimeout>
    async function update(): Promise<void> {
      const found = await readFunds(id, address).then(
        (funds) => ({ funds, error: undefined }),
        (error: unknown) => ({ error }),
      )
      if (!isCurrent) return
      setState((before) => ({ ...before, ...found }))
      timer = setTimeout(() => void update(), BLOCK_MS)
    }
    void update()
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [id, address, round])

  return { ...state, refresh: () => setRound((count) => count + 1) }
}
