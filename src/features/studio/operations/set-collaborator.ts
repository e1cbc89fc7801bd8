import { AppError } from '#client/errors.ts'
import type { Build } from '#client/transactions/run.ts'
import type { ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { updateChannelCall } from '#protocol/editing.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { offeredPermissions } from '../permissions.ts'

export const MAX_COLLABORATORS = 10

async function findMember(chain: Chain, handle: string): Promise<bigint> {
  const id = await chain.memberByHandle(handle)
  if (id === null)
    throw new AppError('NoSuchMember', t`No member has the handle “${handle}”. Check its spelling and capitals.`)
  return id
}

/** Null for `granted` removes the collaborator. The call names all of them, so the others are read from the chain. */
export const buildCollaborator =
  (channel: string, who: { id: string } | { handle: string }, granted: ChannelPermission[] | null): Build =>
  async ({ memberId, chain }) => {
    const [channelId, id] = [BigInt(channel), 'id' in who ? BigInt(who.id) : await findMember(chain, who.handle)]
    const { owner, collaborators } = await chain.read('content.channelById', channelId)
    if (granted && 'Member' in owner && owner.Member === id)
      throw new AppError('IsOwner', t`That is the channel’s owner, who can do everything already.`)

    const offered = offeredPermissions().map(([permission]) => permission)
    const others = [...(collaborators.get(id) ?? [])].filter((permission) => !offered.includes(permission))
    if (granted) collaborators.set(id, new Set([...granted, ...others]))
    else collaborators.delete(id)
    return updateChannelCall(chain.read, { memberId, channelId, collaborators })
  }
