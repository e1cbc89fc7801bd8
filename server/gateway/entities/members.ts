import {
  content,
  counter,
  dateTime,
  documented,
  flag,
  indexed,
  many,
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
  }),
}
