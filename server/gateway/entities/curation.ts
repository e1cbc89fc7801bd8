import { dateTime, documented, governance, indexed, one, oneOf, optional, string } from './entity.ts'

export const curationEntities = {
  ContentModeration: governance('What a curator or the content lead did on chain. Only Tributary has this log.', {
    createdAt: indexed(dateTime),
    action: oneOf('ContentModerationKind', [
      'VIDEO_HIDDEN',
      'VIDEO_RESTORED',
      'VIDEO_FILES_DELETED',
      'CHANNEL_HIDDEN',
      'CHANNEL_RESTORED',
      'CHANNEL_FILES_DELETED',
      'GROUP_CREATED',
      'GROUP_ACTIVATED',
      'GROUP_DEACTIVATED',
      'CURATOR_ADDED',
      'CURATOR_REMOVED',
    ]),
    actor: optional(one('Worker')),
    rationale: optional(string),
    subjectId: documented('The number of the video, the channel or the curator group.', string),
    video: documented('Null while it is hidden from the caller, and once it is deleted.', optional(one('Video'))),
    channel: documented('Null while it is hidden from the caller, and once it is deleted.', optional(one('Channel'))),
    curator: documented('Who was added to the group, or removed.', optional(one('Worker'))),
  }),
}
