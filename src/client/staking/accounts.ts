/** The accounts that a member can sign for and stake from. The chain lets each hold one stake. */
import type { Address } from '#protocol/address.ts'
import type { Binding } from '#protocol/applying.ts'
import type { BalanceLock } from '#protocol/chain/pallets/balances.ts'
import type { AccountData } from '#protocol/chain/pallets/system.ts'
import { JOY } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { currentMember, useSession } from '../session.ts'
import { withSession } from '../with-session.ts'
import { wallet } from '../workers.ts'

/** A stake cannot pay fees, so this much stays beside it, or its owner could not even withdraw. */
export const FEE_RESERVE = JOY

export interface OwnAccount {
  address: Address
  name: string
  /** An `extra` one is derived by the wallet, and exists only to hold a stake. */
  kind: 'main' | 'extra' | 'extension'
}

export interface Holdings {
  data: AccountData
  locks: BalanceLock[]
  binding: Binding | null
}

export type StakingAccount = OwnAccount & Holdings

const extrasByMember = new Map<Address, Address[]>()

async function extraAccounts(main: Address): Promise<OwnAccount[]> {
  const addresses = extrasByMember.get(main) ?? (await withSession(async () => (await wallet.open()).stakingAccounts()))
  extrasByMember.set(main, addresses)
  return addresses.map((address, position) => ({ address, name: t`Extra account ${position + 1}`, kind: 'extra' }))
}

async function accountsIn(extension: string, main: Address): Promise<OwnAccount[]> {
  return (await (await import('../extension.ts')).extensionAccounts())
    .filter((account) => account.extension === extension && account.address !== main)
    .map(({ address, name }) => ({ address, name: name || address, kind: 'extension' }))
}

export const mainAccount = (): OwnAccount => ({ address: currentMember().address, name: t`Main account`, kind: 'main' })

/** The member's main account first. */
export async function ownAccounts(): Promise<OwnAccount[]> {
  const [main, { extension }] = [mainAccount(), useSession.getState()]
  return [main, ...(await (extension ? accountsIn(extension, main.address) : extraAccounts(main.address)))]
}

export async function holdingsOf(chain: Chain, address: Address): Promise<Holdings> {
  const [{ data }, locks, binding] = await Promise.all([
    chain.read('system.account', address),
    chain.read('balances.locks', address),
    chain.find('members.stakingAccountIdMemberStatus', address),
  ])
  return { data, locks, binding }
}

export const withHoldings = (chain: Chain, accounts: OwnAccount[]): Promise<StakingAccount[]> =>
  Promise.all(accounts.map(async (account) => ({ ...account, ...(await holdingsOf(chain, account.address)) })))
