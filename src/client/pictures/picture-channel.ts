/** A member can upload only to a channel. One who has none gets this one, which no list shows. */
export const PICTURE_CHANNEL = { title: 'Pictures', isPublic: false }

export const isPictureChannel = ({ title, isPublic }: { title: string | null; isPublic: boolean | null }): boolean =>
  title === PICTURE_CHANNEL.title && isPublic === PICTURE_CHANNEL.isPublic
