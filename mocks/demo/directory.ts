/** The demo's playlists and its podcast. Videos are named by their clips. */
import type { Person } from './people.ts'

export const DEMO_PLAYLISTS: { owner: Person; title: string; description: string; clips: string[] }[] = [
  {
    owner: 'stargazer',
    title: 'Look up (demo)',
    description: 'The night sky, from near to far.',
    clips: ['aurora', 'trails', 'planets', 'galaxy'],
  },
  {
    owner: 'teacher',
    title: 'Maths that moves (demo)',
    description: 'Four ideas, from order to chaos.',
    clips: ['sunflower', 'fourier', 'pendulums', 'butterfly'],
  },
  {
    owner: 'creator',
    title: 'From dawn to midnight (demo)',
    description: 'One slow day, in five scenes.',
    clips: ['dawn', 'tide', 'dunes', 'highway', 'aurora'],
  },
]

export const DEMO_PODCAST = {
  title: 'Patterns Everywhere (demo)',
  about: 'A demo podcast about the simple rules behind what we see. Each episode is one of the demo’s clips.',
  topics: ['Mathematics', 'Astronomy', 'Nature'],
  episodes: [
    { title: 'The angle of seeds', clip: 'sunflower', topic: 'Nature', notes: 'Why one angle packs a flower best.' },
    {
      title: 'Circles all the way down',
      clip: 'fourier',
      topic: 'Mathematics',
      notes: 'Any wave is a sum of circles.',
    },
    { title: 'The farther, the slower', clip: 'planets', topic: 'Astronomy', notes: 'One law for every orbit.' },
    { title: 'A small difference', clip: 'butterfly', topic: 'Mathematics', notes: 'Where prediction ends.' },
  ],
}
