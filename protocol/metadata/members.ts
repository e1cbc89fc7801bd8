import { enumeration, message, string, uint32 } from './message.ts'

/** In the order of their numbers. */
export const RESOURCE_TYPES = [
  'EMAIL',
  'HYPERLINK',
  'TWITTER',
  'TELEGRAM',
  'DISCORD',
  'FACEBOOK',
  'YOUTUBE',
  'MATRIX',
  'IRC',
  'WECHAT',
  'WHATSAPP',
  'LINKEDIN',
  'GITHUB',
] as const

const ExternalResource = message('ExternalResource', { type: [1, enumeration], value: [2, string] })

export const MembershipMetadata = message('MembershipMetadata', {
  name: [1, string],
  avatarObject: [2, uint32],
  about: [3, string],
  avatarUri: [4, string],
  externalResources: [5, ExternalResource, 'repeated'],
})
