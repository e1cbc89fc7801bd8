/** A membership for an extension's account: the faucet's gift if it can have one, and otherwise bought. */
import { proxy } from 'comlink'
import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import type { ExtensionKey } from '#client/extension.ts'
import { quote } from '#client/transactions/cost.ts'
import type { Report } from '#client/transactions/run.ts'
import { chain } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { t } from '#ui/text.ts'
import type { Sign } from '#workers/chain/types.ts'
import { askFaucet } from './ask-faucet.ts'
import { membershipsOf, waitForMembership, type Membership } from './memberships.ts'

/** Null if it is free. A faucet serves only accounts that have never been used. */
export async function membershipPrice(address: Address): Promise<bigint | null> {
  const connection = await chain.open()
  const { nonce, data } = await connection.read('system.account', address)
  return config.faucetUrl && !nonce && !data.free ? null : connection.read('members.membershipPrice')
}

async function buy({ extension, address }: ExtensionKey, handle: string, price: bigint, report: Report): Promise<void> {
  const [connection, { signWithExtension }] = await Promise.all([chain.open(), import('#client/extension.ts')])
  const holder = await connection.memberByHandle(handle)
  if (holder !== null) {
    // Bought a moment ago, and not yet indexed.
    if ((await connection.read('members.membershipById', holder))?.controllerAccount === address) return
    throw new AppError('HandleAlreadyRegistered', t`That handle is taken. Choose another.`)
  }

  const accounts = { rootAccount: address, controllerAccount: address }
  const params = { ...accounts, handle: textToHex(handle), metadata: '0x', referrerId: null } as const
  const purchase = call('members.buyMembership', { params })
  const { problem } = await quote(connection, address, { call: purchase, payment: price })
  if (problem) throw new AppError('InsufficientFunds', t`${problem} Nothing was paid.`)

  report(t`Approve it in your extension…`)
  const sign = proxy<Sign>((payload) => signWithExtension(extension, payload))
  const onConnection = proxy((isConnected: boolean) => report(isConnected ? t`Saving…` : t`Reconnecting…`))
  const ticket = await connection.sign(purchase, address, sign)
  report(t`Saving…`)
  await connection.submit(ticket, onConnection)
  await connection.outcome(ticket, sign, onConnection)
}

export async function getMembership(
  key: ExtensionKey,
  { handle, captchaToken, price }: { handle: string; captchaToken?: string; price: bigint | null },
  report: Report,
): Promise<Membership> {
  report(t`Creating your membership…`)
  if (!(await membershipsOf(key.address)).length)
    await (price === null ? askFaucet(key.address, handle, captchaToken) : buy(key, handle, price, report))
  return waitForMembership(key.address)
}
