import type { KeyringPair } from '@polkadot/keyring/types'
import { blake2AsHex } from '@polkadot/util-crypto'
import { parseAddress } from '#protocol/address.ts'
import { MAX_HANDLE_LENGTH } from '#protocol/auth.ts'
import { fromHex, textToHex, type Hex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { CallFailedError, NotIncludedError } from '#protocol/chain/errors.ts'
import { transferable } from '#protocol/chain/funds.ts'
import { JOY } from '#protocol/joy.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import type { Chain } from '#server/service/chain.ts'
import type { GatewaySettings } from '../settings.ts'
import type { Newcomer } from './newcomer.ts'
import { Refusal } from './refusal.ts'

export interface Gift {
  memberId: number
  block: number
  blockHash: Hex
}

/** More than the fee of any gift. */
const FEE_ALLOWANCE = JOY

/** Gifts memberships. */
export class Faucet {
  readonly #chain: Chain
  readonly #key: KeyringPair
  readonly #settings: GatewaySettings

  constructor(chain: Chain, key: KeyringPair, settings: GatewaySettings) {
    this.#chain = chain
    this.#key = key
    this.#settings = settings
  }

  get isConnected(): boolean {
    return this.#chain.api.isConnected
  }

  /** Without the figures while the chain is out of reach. */
  async funds(): Promise<{ address: string; balance?: string; giftsLeft?: number }> {
    const { address } = this.#key
    if (!this.isConnected) return { address }
    const [balance, perGift] = await this.#means()
    return { address, balance: String(balance), giftsLeft: Math.min(Number(balance / perGift), 2 ** 31 - 1) }
  }

  async canAfford(members: number): Promise<boolean> {
    const [balance, perGift] = await this.#means()
    return balance >= BigInt(members) * perGift
  }

  /** Throws unless the newcomer can have a membership. */
  async check({ account, handle }: Newcomer): Promise<void> {
    if (!this.isConnected) throw new Refusal(500, 'NodeNotReady')
    if (!parseAddress(account)) throw new Refusal(400, 'InvalidAddress')
    const { nonce, data } = await this.#chain.read('system.account', account)
    if (nonce || data.free) throw new Refusal(400, 'OnlyNewAccountsCanBeUsedForScreenedMembers')
    if (handle.length > MAX_HANDLE_LENGTH) throw new Refusal(400, 'HandleTooLong')
    if (!handle) throw new Refusal(400, 'HandleTooShort')
    const holder = await this.#chain.find('members.memberIdByHandleHash', blake2AsHex(fromHex(textToHex(handle))))
    if (holder !== null) throw new Refusal(400, 'HandleAlreadyRegistered')
    if (!(await this.canAfford(1))) throw new Refusal(500, 'FaucetExhausted')
  }

  async gift({ account, handle, name, about, avatar, externalResources }: Newcomer): Promise<Gift> {
    const params = {
      rootAccount: account,
      controllerAccount: account,
      handle: textToHex(handle),
      metadata: MembershipMetadata.encode({
        name,
        about,
        avatarUri: avatar,
        externalResources: externalResources ?? [],
      }),
      creditControllerAccount: 0n,
      applyControllerAccountInvitationLock: null,
      creditRootAccount: this.#settings.faucetCredit,
      applyRootAccountInvitationLock: this.#settings.faucetLocked,
    }
    try {
      const { block, events } = await this.#chain.send(call('members.giftMembership', { params }), this.#key)
      return {
        memberId: Number(eventNamed(events, 'members.MembershipGifted').memberId),
        block: block.number,
        blockHash: block.hash,
      }
    } catch (cause) {
      if (cause instanceof CallFailedError) throw new Refusal(400, cause.message.split('.').at(-1)!)
      throw cause instanceof NotIncludedError ? new Refusal(400, 'TransactionError', { reason: cause.message }) : cause
    }
  }

  async #means(): Promise<[balance: bigint, perGift: bigint]> {
    const [{ data }, price] = await Promise.all([
      this.#chain.read('system.account', this.#key.address),
      this.#chain.read('members.membershipPrice'),
    ])
    return [transferable(data), price + this.#settings.faucetCredit + FEE_ALLOWANCE]
  }
}
