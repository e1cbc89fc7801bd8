import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { handleInput } from '#client/handle.ts'
import { readAddress } from '#client/recipient.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Funds } from '../funds.ts'
import { ensureHandleFree } from '../names.ts'

export const invitationInput = z.object({ handle: handleInput, address: textInput(200) })

type Input = z.infer<typeof invitationInput>

/** On the terms that the member was shown: by an invitation, or else as a gift that they pay for. */
export const invitationTransaction =
  ({ invitations, price, welcome }: Funds['inviting'], input: Input): Build =>
  async ({ memberId, chain }) => {
    const address = await readAddress(chain, input.address)
    await ensureHandleFree(chain, input.handle)
    const newcomer = {
      rootAccount: address,
      controllerAccount: address,
      handle: textToHex(input.handle),
      metadata: MembershipMetadata.encode({}),
    }
    if (invitations)
      return { call: call('members.inviteMember', { params: { ...newcomer, invitingMemberId: memberId } }) }
    const params = {
      ...newcomer,
      creditControllerAccount: welcome,
      applyControllerAccountInvitationLock: null,
      creditRootAccount: 0n,
      applyRootAccountInvitationLock: null,
    }
    return { call: call('members.giftMembership', { params }), payment: price + welcome }
  }

export async function inviteMember(terms: Funds['inviting'], input: Input, report: Report): Promise<void> {
  await runTransaction(report, invitationTransaction(terms, input))
  showToast(t`${input.handle} is a member now, and can sign in with that account.`)
}
