/** Playlists are an ordinary class, which apps know by its name and the order of its properties. */
import type { Operation } from './messages.ts'
import { GROUP_KINDS, PROPERTY_TYPES, type Class, type PropertyType } from './model.ts'

export const PLAYLIST_CLASS = 'Playlist'
export const PLAYLIST_LIMITS = { titleLength: 150, descriptionLength: 2000, videos: 500, perMember: 200 }

/** The positions of its properties. */
export const PLAYLIST = { title: 0, description: 1, videos: 2, channel: 3 }

const PROPERTIES: { name: string; description: string; type: PropertyType; [limit: string]: unknown }[] = [
  { name: 'Title', description: '', type: 'Text', isRequired: true, maxLength: PLAYLIST_LIMITS.titleLength },
  { name: 'Description', description: '', type: 'Text', maxLength: PLAYLIST_LIMITS.descriptionLength },
  { name: 'Videos', description: 'In the order in which they play.', type: 'Video', maxItems: PLAYLIST_LIMITS.videos },
  { name: 'Channel', description: 'It shows on this channel, if its controller owns the channel.', type: 'Channel' },
]

export const isPlaylistClass = (
  found: Pick<Class, 'name'> & { properties: { name: string; type: string }[] },
): boolean =>
  found.name === PLAYLIST_CLASS &&
  PROPERTIES.every(({ name, type }, at) => found.properties[at]?.name === name && found.properties[at].type === type)

/** The lead's one batch that gives a network playlists. Any member makes their own. */
export const ADD_PLAYLISTS: Operation[] = [
  { createGroup: { kind: GROUP_KINDS.indexOf('ANY_MEMBER'), description: 'All members' } },
  { createClass: { name: PLAYLIST_CLASS, description: 'Videos that play one after another.' } },
  {
    addSchema: {
      class: { createdBy: 1 },
      newProperties: PROPERTIES.map((property) => ({ ...property, type: PROPERTY_TYPES.indexOf(property.type) })),
    },
  },
  {
    setPermissions: {
      class: { createdBy: 1 },
      creators: [{ createdBy: 0 }],
      maxPerController: PLAYLIST_LIMITS.perMember,
    },
  },
]
