import { refTo, type NewProperty, type Operation } from '#protocol/directory/messages.ts'
import { GROUP_KINDS, PROPERTY_TYPES, type PropertyType } from '#protocol/directory/model.ts'
import { PLAYLIST } from '#protocol/directory/playlist.ts'
import { directoryCall } from '#protocol/directory/sending.ts'
import { toValue } from '#protocol/directory/values.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { DEMO_PLAYLISTS, DEMO_PODCAST } from '../directory.ts'
import type { Person } from '../people.ts'
import { CHANNELS } from '../videos.ts'
import type { Community } from './members.ts'

/** A new network's first class is that of playlists, and the demo's follow it. */
const [PLAYLISTS, TOPICS, PODCASTS, EPISODES] = [refTo('1'), refTo('2'), refTo('3'), refTo('4')]

const property = (name: string, type: PropertyType, more: Partial<NewProperty> = {}): NewProperty => ({
  name,
  type: PROPERTY_TYPES.indexOf(type),
  ...more,
})
const title = (name: string): NewProperty => property(name, 'Text', { isRequired: true, maxLength: 150 })
const text = (at: number, item: string) => toValue(at, 'Text', [item])
const [publishers, curators] = [[{ createdBy: 0 }], [{ createdBy: 1 }]]

const DESIGN: Operation[] = [
  { createGroup: { kind: GROUP_KINDS.indexOf('ANY_PUBLISHER'), description: 'Everyone with a channel' } },
  { createGroup: { kind: GROUP_KINDS.indexOf('ANY_CURATOR'), description: 'All curators' } },
  { createClass: { name: 'Topic', description: 'What an episode is about. A demo class.' } },
  { createClass: { name: 'Podcast', description: 'A show, with its episodes under it. A demo class.' } },
  { createClass: { name: 'Episode', description: 'One part of a podcast. A demo class.' } },
  { addSchema: { class: TOPICS, newProperties: [title('Name')] } },
  {
    addSchema: {
      class: PODCASTS,
      newProperties: [
        title('Title'),
        property('About', 'Text', { maxLength: 2000 }),
        property('Hosts', 'Member', { maxItems: 5 }),
        property('Topics', 'Internal', { maxItems: 5, class: TOPICS }),
        property('Trailer', 'Video'),
      ],
    },
  },
  {
    addSchema: {
      class: EPISODES,
      newProperties: [
        title('Title'),
        property('Number', 'Uint16', { isRequired: true, description: 'Its place in the show.' }),
        property('Recording', 'Video', { isRequired: true }),
        property('Topic', 'Internal', { class: TOPICS }),
        property('Notes', 'Text', { maxLength: 2000 }),
        property('Recommended', 'Bool', { description: 'Curators decide this.' }),
      ],
    },
  },
  { setPermissions: { class: TOPICS, creators: [...publishers, ...curators], maintainers: curators } },
  { setPermissions: { class: PODCASTS, creators: publishers, maintainers: curators, maxPerController: 10 } },
  {
    setPermissions: {
      class: EPISODES,
      creators: publishers,
      maintainers: curators,
      lockedFromController: [{ property: 5 }],
    },
  },
]

function podcast(hostId: string, videoOf: (clip: string) => string): Operation[] {
  const { title, about, topics, episodes } = DEMO_PODCAST
  const topicsAt = (at: number, names: string[]) => ({
    property: at,
    entities: names.map((name) => ({ createdBy: topics.indexOf(name) })),
  })
  const show = [text(0, title), text(1, about), toValue(2, 'Member', [hostId]), topicsAt(3, topics)]
  return [
    ...topics.map((name) => ({ class: TOPICS, values: [text(0, name)] })),
    { class: PODCASTS, values: [...show, toValue(4, 'Video', [videoOf('pendulums')])] },
    ...episodes.map(({ title, clip, topic, notes }, at) => ({
      class: EPISODES,
      parent: { createdBy: topics.length },
      values: [
        text(0, title),
        toValue(1, 'Uint16', [String(at + 1)]),
        toValue(2, 'Video', [videoOf(clip)]),
        topicsAt(3, [topic]),
        text(4, notes),
      ],
    })),
  ].map((entity) => ({ createEntity: { schemas: [0], ...entity } }))
}

interface Listed {
  id: string
  title: string
  channel: { id: string; ownerMember: { id: string } }
}

/** One transaction for the lead, and one for each member. */
export async function addDirectory({ members, origin, config }: Community): Promise<void> {
  const query = '{ videos { id title channel { id ownerMember { id } } } }'
  const { videos } = await queryGraphql<{ videos: Listed[] }>(origin + config.contentApi, query)
  const titles = new Map(CHANNELS.flatMap(({ videos }) => videos).map(({ clip, title }) => [clip, title]))
  const videoOf = (clip: string): string => videos.find(({ title }) => title === titles.get(clip))!.id
  const idOf = (person: Person): string => String(members[person].id)

  await members.contentLead.send(directoryCall('lead', DESIGN))
  await Promise.all(
    DEMO_PLAYLISTS.map(({ owner, title, description, clips }) => {
      const { channel } = videos.find(({ channel }) => channel.ownerMember.id === idOf(owner))!
      const values = [
        text(PLAYLIST.title, title),
        text(PLAYLIST.description, description),
        toValue(PLAYLIST.videos, 'Video', clips.map(videoOf)),
        toValue(PLAYLIST.channel, 'Channel', [channel.id]),
      ]
      const playlist = { createEntity: { class: PLAYLISTS, schemas: [0], values } }
      const others = owner === 'teacher' ? podcast(idOf(owner), videoOf) : []
      return members[owner].send(directoryCall(`member:${idOf(owner)}`, [...others, playlist]))
    }),
  )
}
