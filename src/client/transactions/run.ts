import { proxy } from 'comlink'
import type { Receipt } from '#protocol/chain/sender.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Chain } from '#workers/chain/types.ts'
import { refreshScreen } from '../graphql/apollo.ts'
import { currentMember, type Member } from '../session.ts'
import { sign } from '../signer.ts'
import { chain, wallet, warmUp } from '../workers.ts'
import { ensureAffordable, type Transaction } from './cost.ts'
import { waitForIndex } from './wait-for-index.ts'

/** Tells the screen, in a word or two, what is going on. */
export type Report = (step: string) => void

export interface Sender {
  member: Member
  memberId: bigint
  chain: Chain
}

/** How long a form waits for the index, and how long the app then goes on looking without it. */
const [PATIENCE_MS, HOPE_MS] = [20_000, 30 * 60_000]

async function showWhenIndexed(block: number): Promise<void> {
  if (await waitForIndex(block, PATIENCE_MS)) return refreshScreen()
  showToast(
    t`It is saved on the network, and will show here once the server catches up. Do not send it again.`,
    'warning',
  )
  void waitForIndex(block, HOPE_MS).then(refreshScreen)
}

/**
 * Every write goes through here. The call is built once, checked against the member's funds, signed in the wallet
 * and sent. When this resolves it is final on chain, and the screen shows it unless the index lags.
 */
export async function runTransaction(
  report: Report,
  build: (sender: Sender) => Transaction | Promise<Transaction>,
): Promise<Receipt> {
  const member = currentMember()
  report(t`Preparing…`)
  warmUp(wallet)
  const connection = await chain.open()
  const transaction = await build({ member, memberId: BigInt(member.id), chain: connection })
  await ensureAffordable(connection, member.address, transaction)

  report(t`Signing…`)
  const receipt = await connection.send(
    transaction.call,
    member.address,
    proxy(sign),
    proxy(() => report(t`Saving…`)),
  )
  report(t`Almost done…`)
  await showWhenIndexed(receipt.block.number)
  return receipt
}
