import * as z from 'zod/mini'
import { asWorker, type WorkerRef } from '#client/as-role.ts'
import { textInput } from '#client/form.tsx'
import { findRecipient } from '#client/recipient.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'

export const accountInput = z.object({ account: textInput(200) })

/** The member's own account signs this, so a role can be taken back from a key that is lost. */
export const changeRoleAccount =
  (ref: WorkerRef, account: string): Build =>
  async ({ chain }) => ({
    call: call(`${groupOf(ref)}.updateRoleAccount`, {
      workerId: BigInt(ref.runtimeId),
      newRoleAccountId: (await findRecipient(chain, account)).address,
    }),
  })

export const changeRewardAccount = (ref: WorkerRef, account: string): Build =>
  asWorker(ref, async ({ chain }) => ({
    call: call(`${groupOf(ref)}.updateRewardAccount`, {
      workerId: BigInt(ref.runtimeId),
      newRewardAccountId: (await findRecipient(chain, account)).address,
    }),
  }))
