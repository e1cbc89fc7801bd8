import { RESOURCE_TYPES } from '#protocol/metadata/members.ts'
import {
  content,
  counter,
  dateTime,
  documented,
  flag,
  governance,
  indexed,
  many,
  one,
  oneOf,
  optional,
  sameId,
  string,
  union,
} from './entity.ts'

export const memberEntities = {
  Membership: content('A member of the network.', {
    createdAt: indexed(dateTime),
    handle: indexed(string),
    handleRaw: documented('The handle’s bytes on chain, in hex. Unlike `handle`, it is unique.', indexed(string)),
    controllerAccount: documented('The account that signs for the member.', indexed(string)),
    rootAccount: documented('The account that may replace the controller.', string),
    isVerified: flag(false),
    totalChannelsCreated: counter,
    metadata: optional(sameId('MemberMetadata')),
    channels: many('Channel', 'ownerMember'),
    roles: many('Worker', 'membership'),
  }),

  MemberMetadata: content('What a member says about themselves.', {
    name: optional(string),
    about: optional(string),
    avatar: optional(union('Avatar', { AvatarUri: { avatarUri: 'String' } })),
    member: sameId('Membership'),
    externalResources: many('MembershipExternalResource', 'memberMetadata'),
  }),

  MembershipExternalResource: governance('Where else a member says they can be found. Nobody has checked it.', {
    memberMetadata: one('MemberMetadata'),
    type: oneOf('MembershipExternalResourceType', RESOURCE_TYPES),
    value: string,
  }),
}
