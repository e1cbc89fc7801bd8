import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { handleInput } from '#client/handle.ts'
import { useSession } from '#client/session.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { ensureHandleFree } from '../names.ts'
import type { MemberProfile } from '../profile.ts'

/** A handle from another app may be one that this app would not give out. It can stay. */
export const profileInput = ({ handle }: MemberProfile) =>
  z.object({
    handle: z.union([z.literal(handle), handleInput]),
    name: textInput(100, { isNeeded: false }),
    about: textInput(5000, { isNeeded: false }),
  })

type Input = z.infer<ReturnType<typeof profileInput>>

const ifChanged = (before: string | null | undefined, now: string): string | undefined =>
  now === (before ?? '') ? undefined : now

/** Sends only what has changed, so that what other apps keep in the profile stays. Null if nothing has. */
export function profileTransaction(profile: MemberProfile, input: Input): Build | null {
  const handle = ifChanged(profile.handle, input.handle)
  const texts = {
    name: ifChanged(profile.metadata?.name, input.name),
    about: ifChanged(profile.metadata?.about, input.about),
  }
  const metadata = Object.values(texts).some((text) => text !== undefined) ? MembershipMetadata.encode(texts) : null
  if (!handle && !metadata) return null
  return async ({ memberId, chain }) => {
    if (handle) await ensureHandleFree(chain, handle)
    return { call: call('members.updateProfile', { memberId, handle: handle ? textToHex(handle) : null, metadata }) }
  }
}

export async function updateProfile(profile: MemberProfile, input: Input, report: Report): Promise<void> {
  const build = profileTransaction(profile, input)
  if (!build) return showToast(t`Nothing has changed.`, 'info')
  await runTransaction(report, build)
  useSession.setState(({ member }) =>
    member?.id === profile.id ? { member: { ...member, handle: input.handle } } : {},
  )
  showToast(t`Your profile is saved.`)
}
