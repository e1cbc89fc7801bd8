import { proxy } from 'comlink'
import { REPLACED } from '#protocol/chain/errors.ts'
import type { Receipt, Ticket } from '#protocol/chain/outcome.ts'
import { turnOf } from '#protocol/chain/turn.ts'
import { t } from '#ui/text.ts'
import type { Chain, OnConnection } from '#workers/chain/types.ts'
import { AppError } from '../errors.ts'
import { currentMember, type Member } from '../session.ts'
import { sign } from '../signer.ts'
import { chain, wallet, warmUp } from '../workers.ts'
import { quote, type Quote, type Transaction } from './cost.ts'
import { showSoon } from './wait-for-index.ts'

/** Tells the screen, in a word or two, what is going on. The ticket is told before anything is sent. */
export type Report = (step: string, reached?: { ticket?: Ticket; receipt?: Receipt }) => void

export interface Sender {
  member: Member
  memberId: bigint
  chain: Chain
}

/** Makes an operation's transaction. It only reads, since it also runs to show the cost. */
export type Build = (sender: Sender) => Transaction | Promise<Transaction>

/** Another device can take the same nonce. The loser certainly did not happen, so it is made anew. */
const ATTEMPTS = 3

const senderFor = async (member: Member): Promise<Sender> => ({
  member,
  memberId: BigInt(member.id),
  chain: await chain.open(),
})

const reportConnection = (report: Report): OnConnection =>
  proxy((isConnected: boolean) => report(isConnected ? t`Saving…` : t`Reconnecting…`))

export async function quoteTransaction(build: Build): Promise<Quote> {
  const sender = await senderFor(currentMember())
  return quote(sender.chain, sender.member.address, await build(sender))
}

async function submit(member: Member, report: Report, build: Build): Promise<Ticket> {
  const sender = await senderFor(member)
  const transaction = await build(sender)
  const { problem } = await quote(sender.chain, member.address, transaction)
  if (problem) throw new AppError('InsufficientFunds', t`${problem} Nothing was paid.`)

  report(t`Signing…`)
  const ticket = await sender.chain.sign(transaction.call, transaction.from ?? member.address, proxy(sign))
  report(t`Saving…`, { ticket })
  await sender.chain.submit(ticket, reportConnection(report))
  return ticket
}

/** Whether an error settles what became of a transaction. Errors from a worker keep their name, but not their class. */
const isVerdict = (error: unknown): boolean => ['CallFailedError', 'NotIncludedError'].includes((error as Error).name)

/** Sees a signed transaction to its end, also one from before a reload. */
export async function followTransaction(report: Report, ticket: Ticket): Promise<Receipt> {
  const receipt = await chain
    .open()
    .then((connection) => connection.outcome(ticket, proxy(sign), reportConnection(report)))
    .catch((cause: unknown) => {
      if (isVerdict(cause)) throw cause
      throw new AppError(
        'OutcomeUnknown',
        t`The network does not say whether this arrived. Look for it before you send it again.`,
        { cause },
      )
    })
  report(t`Almost done…`, { receipt })
  await showSoon(receipt.block.number, receipt.events)
  return receipt
}

/**
 * Every write goes through here. In the account's turn, which all tabs share, the call is built once, checked against
 * the member's funds, signed and sent. When this resolves it is final on chain, and on screen unless the index lags.
 */
export async function runTransaction(report: Report, build: Build): Promise<Receipt> {
  const member = currentMember()
  warmUp(wallet, chain)
  for (let attempt = 1; ; attempt++) {
    report(t`Preparing…`)
    const ticket = await navigator.locks.request(turnOf(member.address), () => submit(member, report, build))
    try {
      return await followTransaction(report, ticket)
    } catch (error) {
      if (attempt === ATTEMPTS || (error as Error).message !== REPLACED) throw error
    }
  }
}
