import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import { withSession } from '#client/with-session.ts'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import { Appeal } from '../notice-queries.ts'

export const appealInput = z.object({ text: textInput(CURATION_LIMITS.textLength) })

export async function appeal(noticeId: string, { text }: z.infer<typeof appealInput>): Promise<void> {
  await withSession(() => apollo.mutate({ mutation: Appeal, variables: { noticeId, text } }))
  await refreshScreen()
}
