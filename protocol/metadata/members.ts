import { enumeration, message, string, uint32 } from './message.ts'

const ExternalResource = message('ExternalResource', { type: [1, enumeration], value: [2, string] })

export const MembershipMetadata = message('MembershipMetadata', {
  name: [1, string],
  avatarObject: [2, uint32],
  about: [3, string],
  avatarUri: [4, string],
  externalResources: [5, ExternalResource, 'repeated'],
})
