import * as z from 'zod/mini'
import { enterAccount } from '#client/account.ts'
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { poll } from '#client/poll.ts'
import type { Report } from '#client/transactions/run.ts'
import { wallet } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { FindMembers } from '#client/queries.ts'
import { askFaucet } from './ask-faucet.ts'
import { emailInput } from './inputs.ts'

const INDEX_LIMIT_MS = 90_000

export const signUpInput = z.object({
  email: emailInput,
  // Atlas's limits on length, so that the account opens there too.
  password: z
    .string()
    .check(
      z.minLength(9, { error: () => t`Use at least 9 characters.` }),
      z.maxLength(64, { error: () => t`Use at most 64 characters.` }),
    ),
  handle: z.string().check(
    z.trim(),
    z.regex(/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{1,39}$/u, {
      error: () => t`Use 2 to 40 letters, digits, dots, dashes or underscores, without spaces.`,
    }),
  ),
})

async function membershipOf(address: Address): Promise<{ id: string; handle: string }> {
  const find = async () => (await fetchQuery(FindMembers, { where: { controllerAccount_eq: address } })).memberships[0]
  const member = (await poll(async () => (await find()) !== undefined, INDEX_LIMIT_MS)) && (await find())
  if (!member)
    throw new AppError(
      'MemberNotIndexed',
      t`Your membership exists, but the server has not seen it yet. Try again with the same password.`,
    )
  return member
}

/** Safe to repeat after a failure at any step: the wallet keeps the key, and the key finds its membership. */
export async function signUp({ handle, ...credentials }: z.infer<typeof signUpInput>, report: Report): Promise<void> {
  report(t`Making your key…`)
  const keys = await wallet.open()
  const address = await keys.beginSignUp(credentials, handle)

  report(t`Creating your membership…`)
  await askFaucet(address, handle)
  const member = await membershipOf(address)

  report(t`Signing in…`)
  await keys.finishSignUp(member.id)
  await enterAccount()
  showToast(
    member.handle === handle
      ? t`Welcome, ${handle}!`
      : t`Welcome! You have the handle ${member.handle}, from your earlier attempt.`,
  )
}
