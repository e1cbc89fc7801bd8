import { enterAccount } from '#client/account.ts'
import { authApi } from '#client/auth-api.ts'
import { AppError } from '#client/errors.ts'
import type { ExtensionKey } from '#client/extension.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { Roles } from '#client/queries.ts'
import { currentAccount, currentMember } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { withSession } from '#client/with-session.ts'
import { chain, wallet } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { moveCall } from '#protocol/moving.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { markSaved } from '../unsaved-phrases.ts'

export const moveTransaction =
  (to: Address, withFunds: boolean): Build =>
  async ({ member, memberId, chain }) => {
    if ((await chain.read('members.membershipById', memberId))?.rootAccount !== member.address)
      throw new AppError('NotRoot', t`Another key owns this membership, and only that one can move it.`)
    const { workers } = await fetchQuery(Roles, { where: { membership: { id_eq: member.id }, isActive_eq: true } })
    const roles = workers.map(({ group, runtimeId }) => ({ group: group.id as Group, workerId: BigInt(runtimeId) }))
    return { call: await moveCall(chain, { memberId, from: member.address, to, roles, withFunds }) }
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
