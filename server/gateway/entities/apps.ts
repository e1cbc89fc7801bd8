import { content, documented, indexed, many, one, optional, string, strings } from './entity.ts'

const text = optional(string)

export const appEntities = {
  App: content('A client of the network that takes credit for what is published through it.', {
    name: documented('No two apps share one.', indexed(string)),
    ownerMember: one('Membership'),
    websiteUrl: text,
    useUri: text,
    smallIcon: text,
    mediumIcon: text,
    bigIcon: text,
    oneLiner: text,
    description: text,
    termsOfService: text,
    category: text,
    platforms: optional(strings),
    authKey: documented('The Ed25519 public key, in hex, that its signatures are checked with.', text),
    appChannels: many('Channel', 'entryApp'),
    appVideos: many('Video', 'entryApp'),
  }),
}
