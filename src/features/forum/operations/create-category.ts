import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'

export const categoryInput = z.object({ title: textInput(100), description: textInput(1000, { isNeeded: false }) })

export const createCategory =
  (parentId: string | null, { title, description }: z.infer<typeof categoryInput>): Build =>
  () => ({
    call: call('forum.createCategory', {
      parentCategoryId: parentId === null ? null : BigInt(parentId),
      title: textToHex(title),
      description: textToHex(description),
    }),
  })
