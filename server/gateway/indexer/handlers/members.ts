import { hexToText, type Hex } from '#protocol/bytes.ts'
import type { EventData } from '#protocol/chain/runtime.ts'
import { MembershipMetadata, RESOURCE_TYPES } from '#protocol/metadata/members.ts'
import type { Database } from '../../db/tables.ts'
import { textUpdate, type EventContext, type Handlers } from '../handler.ts'
import { add, insert, remove, update, upsert } from '../rows.ts'

const handleFields = (handle: Hex) => ({ handle: hexToText(handle), handleRaw: handle })

async function applyProfile(db: Database, memberId: bigint, bytes: Hex): Promise<void> {
  const { name, about, avatarUri, externalResources = [] } = MembershipMetadata.decode(bytes) ?? {}
  const avatar = avatarUri ? { isTypeOf: 'AvatarUri' as const, avatarUri } : avatarUri === '' ? null : undefined
  await upsert(db, 'MemberMetadata', memberId, { name: textUpdate(name), about: textUpdate(about), avatar })

  // A list replaces the whole set, which has one address of each type.
  if (!externalResources.length) return
  await remove(db, 'MembershipExternalResource', memberId, 'memberMetadataId')
  const rows = externalResources.flatMap(({ type: number = -1, value }) => {
    const type = RESOURCE_TYPES[number]
    return type && value ? { id: `${memberId}-${type}`, memberMetadataId: String(memberId), type, value } : []
  })
  await insert(db, 'MembershipExternalResource', rows)
}

type Joined = EventData<
  'members.MembershipGifted' | 'members.MembershipBought' | 'members.MemberInvited' | 'members.MemberCreated'
>

async function addMember({ db, time }: EventContext, { memberId, params }: Joined): Promise<void> {
  const { rootAccount, controllerAccount } = params
  const isVerified = 'isFoundingMember' in params && params.isFoundingMember
  await insert(db, 'Membership', {
    id: String(memberId),
    createdAt: time,
    ...handleFields(params.handle ?? '0x'),
    rootAccount,
    controllerAccount,
    isVerified,
  })
  await insert(db, 'MemberMetadata', { id: String(memberId) })
  await applyProfile(db, memberId, params.metadata)
}

export const memberHandlers: Handlers = {
  'members.MembershipBought': addMember,
  'members.MembershipGifted': addMember,
  'members.MemberCreated': addMember,

  async 'members.MemberInvited'(context, data) {
    await addMember(context, data)
    await add(context.db, 'WorkingGroup', 'membershipWorkingGroup', 'budget', -data.balance)
  },

  async 'members.MemberProfileUpdated'({ db }, { memberId, handle, metadata }) {
    if (handle) await update(db, 'Membership', memberId, handleFields(handle))
    if (metadata) await applyProfile(db, memberId, metadata)
  },

  'members.MemberAccountsUpdated': ({ db }, { memberId, newRootAccount, newControllerAccount }) =>
    update(db, 'Membership', memberId, {
      rootAccount: newRootAccount ?? undefined,
      controllerAccount: newControllerAccount ?? undefined,
    }),

  'members.MemberVerificationStatusUpdated': ({ db }, { memberId, isVerified }) =>
    update(db, 'Membership', memberId, { isVerified }),
}
