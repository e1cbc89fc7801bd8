import * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import type { Role } from '#client/roles.ts'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { actorWith, readCuratorGroups } from '#protocol/curators.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Chain } from '#workers/chain/types.ts'

export const reasonInput = z.object({ reason: textInput(1000) })

async function actorFor(chain: Chain, role: Role, channelId: bigint): Promise<ContentActor> {
  const { privilegeLevel } = await chain.read('content.channelById', channelId)
  const actor = actorWith(await readCuratorGroups(chain.read), role, 'hideVideos', privilegeLevel)
  if (!actor)
    throw new AppError(
      'NotInCuratorGroup',
      t`You are not in an active curator group that may hide videos. Ask the content lead to add you to one.`,
    )
  return actor
}

export async function setVisibility(
  role: Role,
  video: { id: string; channel: { id: string } },
  isHidden: boolean,
  { reason }: z.infer<typeof reasonInput>,
  report: Report,
): Promise<void> {
  await runTransaction(report, async ({ chain }) => {
    const actor = await actorFor(chain, role, BigInt(video.channel.id))
    return {
      call: call('content.setVideoVisibilityAsModerator', {
        actor,
        videoId: BigInt(video.id),
        isHidden,
        rationale: textToHex(reason),
      }),
    }
  })
  showToast(isHidden ? t`The video is hidden.` : t`The video is visible again.`)
}
