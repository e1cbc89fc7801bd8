import type { Person } from './people.ts'

export interface DemoComment {
  by: Person
  text: string
  /** In JOY. */
  tip?: number
  isPinned?: true
  lovedBy?: Person[]
  replies?: DemoComment[]
}

export interface DemoVideo {
  /** The name of its files in `media`. */
  clip: string
  title: string
  description: string
  hasSubtitles?: true
  comments?: DemoComment[]
  /** Each of them has watched it, too. */
  likedBy?: Person[]
  /** A curator hides it, for this reason. */
  hiddenFor?: string
}

export interface DemoChannel {
  owner: Person
  title: string
  description: string
  avatar: string
  category: string
  videos: DemoVideo[]
}

export const CHANNELS: DemoChannel[] = [
  {
    owner: 'artist',
    title: 'Neon Loops (demo)',
    description: 'Short loops, drawn with code.',
    avatar: 'highway',
    category: 'Art',
    videos: [
      {
        clip: 'giveaway',
        title: 'FREE JOY!!! Send 10, get 100 back',
        description: 'An example of a scam, so that the demo has something hidden.',
        hiddenFor: 'Promises money in return for a payment. (Demo)',
      },
      {
        clip: 'highway',
        title: 'Night drive to nowhere',
        description: 'A striped sun and a grid that never ends.',
        likedBy: ['stargazer', 'teacher'],
        comments: [{ by: 'stargazer', text: 'The sun never gets any closer, and I keep watching anyway.' }],
      },
    ],
  },
  {
    owner: 'stargazer',
    title: 'Orbit Club (demo)',
    description: 'The sky, sped up.',
    avatar: 'galaxy',
    category: 'Space',
    videos: [
      {
        clip: 'trails',
        title: 'Star trails around the pole',
        description: 'The Earth turns, and every star draws an arc about the same point.',
      },
      {
        clip: 'planets',
        title: 'Four planets, one law',
        description:
          'Mercury, Venus, Earth and Mars, with a year squeezed into eight seconds. The square of each period goes with the cube of the distance.',
        comments: [{ by: 'teacher', text: 'Mercury laps Earth about four times a year, just as it should.' }],
      },
      {
        clip: 'galaxy',
        title: 'A spiral galaxy turns',
        description: 'Two arms of young blue stars around an old yellow core.',
        likedBy: ['creator'],
      },
    ],
  },
  {
    owner: 'teacher',
    title: 'Moving Maths (demo)',
    description: 'One idea, twelve seconds.',
    avatar: 'sunflower',
    category: 'Science',
    videos: [
      {
        clip: 'butterfly',
        title: 'The Lorenz butterfly',
        comments: [{ by: 'artist', text: 'Free JOY for all who join my giveaway! (Demo spam, for curators to find.)' }],
        description: 'Three short equations, and a path that never repeats.',
        likedBy: ['artist'],
      },
      {
        clip: 'fourier',
        title: 'How circles draw a square wave',
        description:
          'Each new circle is smaller and turns faster. Together they sharpen a sine into a square. This one has subtitles.\n\n0:00 One circle\n0:04 More circles\n0:08 Almost square',
        likedBy: ['artist', 'stargazer', 'creator'],
        hasSubtitles: true,
        comments: [
          {
            by: 'artist',
            text: 'Why do the little spikes at the corners, as at 0:10, never go away?',
            replies: [{ by: 'teacher', text: 'Good question. I have pinned the answer.' }],
          },
          {
            by: 'teacher',
            text: 'That is the Gibbs phenomenon: they get narrower, but not lower.',
            isPinned: true,
            lovedBy: ['artist'],
          },
        ],
      },
      {
        clip: 'pendulums',
        title: 'Fifteen pendulums fall out of step',
        description: 'Each swings a little faster than the one below it, and waves appear.',
      },
      {
        clip: 'sunflower',
        title: 'Why sunflowers love 137.5 degrees',
        description: 'Turn by the golden angle, place a seed, repeat.',
        comments: [{ by: 'creator', text: 'I tried counting the spirals and got 21 one way.' }],
      },
    ],
  },
  {
    owner: 'creator',
    title: 'Slow Landscapes (demo)',
    description: 'Places that do not exist, at a walking pace.',
    avatar: 'dawn',
    category: 'Nature',
    videos: [
      { clip: 'dunes', title: 'Moonrise over the dunes', description: 'Warm sand under a cold sky.' },
      { clip: 'tide', title: 'A calm morning tide', description: 'Seven sine waves and a sun.' },
      {
        clip: 'aurora',
        title: 'Aurora above the fells',
        description: 'Green curtains drift over dark hills.',
        likedBy: ['stargazer', 'artist', 'teacher', 'curator'],
        comments: [{ by: 'stargazer', text: 'The violet at the top is a nice touch.' }],
      },
      {
        clip: 'dawn',
        title: 'Dawn over five ridges',
        description: 'The sun climbs while five layers of hills slide past, each at its own speed.',
        likedBy: ['artist', 'curator'],
        comments: [
          { by: 'artist', text: 'Lovely colours on the far ridge at 0:06.', tip: 100, lovedBy: ['creator'] },
          { by: 'curator', text: 'A good one to start the day with.' },
        ],
      },
    ],
  },
]
