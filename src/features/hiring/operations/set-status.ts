import * as z from 'zod/mini'
import { asLead } from '#client/as-role.ts'
import { textInput } from '#client/form.tsx'
import type { Build } from '#client/transactions/run.ts'
import { call, type Call } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { WorkingGroupMetadataAction } from '#protocol/metadata/hiring.ts'

export const statusCall = (group: Group, action: WorkingGroupMetadataAction): Call =>
  call(`${group}.setStatusText`, { statusText: WorkingGroupMetadataAction.encode(action) })

export const statusInput = z.object({
  status: textInput(30, { isNeeded: false }),
  statusMessage: textInput(300, { isNeeded: false }),
  description: textInput(20_000, { isNeeded: false }),
})

export const setStatus = (group: Group, newMetadata: z.infer<typeof statusInput>): Build =>
  asLead(group, () => ({ call: statusCall(group, { setGroupMetadata: { newMetadata } }) }))
