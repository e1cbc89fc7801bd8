import { enterAccount } from '#client/account.ts'
import { authApi } from '#client/auth-api.ts'
import { AppError } from '#client/errors.ts'
import type { ExtensionKey } from '#client/extension.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { Roles } from '#client/queries.ts'
import { currentAccount, currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report, type Sender } from '#client/transactions/run.ts'
import { withSession } from '#client/with-session.ts'
import { chain, wallet } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { transferable } from '#protocol/chain/funds.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { JOY } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { markSaved } from '../unsaved-phrases.ts'

/** Less than this might not open the new account once the fee is paid, and would fail the whole move. */
const LEAST_SENT = JOY

/** The pay is redirected first, since only the role's own account may do that. */
async function roleCalls({ member, chain }: Sender, to: Address): Promise<Call[]> {
  const where = { membership: { id_eq: member.id }, isActive_eq: true }
  const calls: Call[] = []
  for (const role of (await fetchQuery(Roles, { where })).workers) {
    const [group, workerId] = [role.group.id as Group, BigInt(role.runtimeId)]
    const worker = await chain.read(`${group}.workerById`, workerId)
    if (worker?.roleAccountId !== member.address || worker.startedLeavingAt !== null) continue
    if (worker.rewardAccountId === member.address && worker.rewardPerBlock !== null)
      calls.push(call(`${group}.updateRewardAccount`, { workerId, newRewardAccountId: to }))
    calls.push(call(`${group}.updateRoleAccount`, { workerId, newRoleAccountId: to }))
  }
  return calls
}

export const moveTransaction =
  (to: Address, withFunds: boolean): Build =>
  async (sender) => {
    const { member, memberId, chain } = sender
    if ((await chain.read('members.membershipById', memberId))?.rootAccount !== member.address)
      throw new AppError('NotRoot', t`Another key owns this membership, and only that one can move it.`)
    const { data } = await chain.read('system.account', member.address)
    const sendsFunds = withFunds && transferable(data) >= LEAST_SENT
    return {
      call: atomically([
        ...(await roleCalls(sender, to)),
        call('members.updateAccounts', { memberId, newRootAccount: to, newControllerAccount: to }),
        ...(sendsFunds ? [call('balances.transferAll', { dest: to, keepAlive: true })] : []),
      ]),
    }
  }

/**
 * The extension signs first, which proves that it has the key before anything is handed to it. If the last step fails
 * the password still signs in, and a second run finds the membership moved and finishes.
 */
export async function moveToExtension(key: ExtensionKey, withFunds: boolean, report: Report): Promise<void> {
  const [member, gatewayAccountId] = [currentMember(), currentAccount().id]
  report(t`Approve it in your extension…`)
  const signer = (await import('#client/extension.ts')).requestSigner(key)
  const request = await authApi().sign(signer, { action: 'changeAccount', gatewayAccountId })

  const membership = await (await chain.open()).read('members.membershipById', BigInt(member.id))
  if (membership?.controllerAccount !== key.address)
    await runTransaction(report, moveTransaction(key.address, withFunds))

  await withSession(() => authApi().post('/change-account', request)).catch((cause: unknown) => {
    throw new AppError('MoveUnfinished', t`Your membership has moved, but your sign-in has not. Try again to finish.`, {
      cause,
    })
  })
  await (await wallet.open()).lock()
  markSaved(member.address)
  await enterAccount(key.extension)
  showToast(t`Your membership has moved. From now on you sign in with your extension.`)
}
