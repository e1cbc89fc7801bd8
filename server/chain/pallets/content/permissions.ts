import { isDeepStrictEqual } from 'node:util'
import type { Address } from '#protocol/address.ts'
import type {
  Channel,
  ChannelOwner,
  ChannelPermission,
  ContentActor,
  ModerationAction,
  Video,
} from '#protocol/chain/pallets/content-types.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { isController } from '../members/auth.ts'
import { isLead, isWorker } from '../working-group/auth.ts'

export const channelById = (rt: Runtime, id: bigint): Channel =>
  rt.db.content.channelById(id).find() ?? fail('content.ChannelDoesNotExist')

export const videoById = (rt: Runtime, id: bigint): Video =>
  rt.db.content.videoById(id).find() ?? fail('content.VideoDoesNotExist')

export const ensureLead = (rt: Runtime, signer: Address): void =>
  ensure(isLead(rt, 'contentWorkingGroup', signer), 'content.LeadAuthFailed')

function ensureActor(rt: Runtime, signer: Address, actor: ContentActor): void {
  if ('Lead' in actor) return ensureLead(rt, signer)
  if ('Member' in actor) return ensure(isController(rt, signer, actor.Member), 'content.MemberAuthFailed')
  const [groupId, curatorId] = actor.Curator
  const group = rt.db.content.curatorGroupById(groupId).get()
  ensure(isWorker(rt, 'contentWorkingGroup', signer, curatorId), 'content.CuratorAuthFailed')
  ensure(group.active, 'content.CuratorGroupIsNotActive')
  ensure(group.curators.has(curatorId), 'content.CuratorIsNotAMemberOfGivenCuratorGroup')
}

/** The lead speaks for every curator group. */
export const ensureOwner = (rt: Runtime, signer: Address, owner: ChannelOwner): void =>
  ensureActor(rt, signer, 'Member' in owner ? owner : { Lead: null })

/** What the actor may do in the channel: anything as its owner, or a set of permissions as its agent. */
function rightsIn(
  rt: Runtime,
  actor: ContentActor,
  { owner, collaborators }: Channel,
): 'owner' | Set<ChannelPermission> | undefined {
  if ('Lead' in actor) return 'CuratorGroup' in owner ? 'owner' : undefined
  if ('Member' in actor) return isDeepStrictEqual(owner, actor) ? 'owner' : collaborators.get(actor.Member)
  const [groupId, curatorId] = actor.Curator
  return isDeepStrictEqual(owner, { CuratorGroup: groupId })
    ? rt.db.content.curatorGroupById(groupId).get().curators.get(curatorId)
    : undefined
}

/** `needed` may hold false in place of a permission that this call does not need. */
export function ensurePermitted(
  rt: Runtime,
  signer: Address,
  actor: ContentActor,
  channel: Channel,
  needed: (ChannelPermission | false)[],
): void {
  ensureActor(rt, signer, actor)
  const rights = rightsIn(rt, actor, channel) ?? fail('content.ActorNotAuthorized')
  ensure(
    rights === 'owner' || needed.every((permission) => !permission || rights.has(permission)),
    'content.ChannelAgentInsufficientPermissions',
  )
}

export function ensureModerator(
  rt: Runtime,
  signer: Address,
  actor: ContentActor,
  channel: Channel,
  action: ModerationAction,
): void {
  ensureActor(rt, signer, actor)
  if ('Lead' in actor) return
  ensure('Curator' in actor, 'content.ActorNotAuthorized')
  const allowed =
    rt.db.content.curatorGroupById(actor.Curator[0]).get().permissionsByLevel.get(channel.privilegeLevel) ?? []
  ensure(
    [...allowed].some((each) => isDeepStrictEqual(each, action)),
    'content.CuratorModerationActionNotAllowed',
  )
}
