import type { Group } from '#protocol/chain/pallets/working-group.ts'
import type { Person } from './people.ts'

export interface DemoOpening {
  group: Group
  lead: Person
  title: string
  shortDescription: string
  description: string
  joyPerWeek: bigint
  stakeInJoy: bigint
  /** A long answer is asked for unless `isShort`. */
  questions: { question: string; isShort?: true }[]
  /** Only this many, with the highest stakes, are in the running. */
  maxApplicants?: number
}

const curator = {
  group: 'contentWorkingGroup',
  lead: 'contentLead',
  description: `Curators keep the network pleasant to watch.

### What you will do

- Look through new uploads.
- Hide scams and stolen videos, and say why.
- Restore a video when a decision was wrong.

### What we look for

Good judgement, and reasons that a creator can understand.`,
  joyPerWeek: 1200n,
  stakeInJoy: 500n,
  questions: [
    { question: 'Why do you want to be a curator?' },
    { question: 'How many hours a week can you give?', isShort: true },
  ],
} satisfies Partial<DemoOpening>

/** Filled at once, which gives the demo its curator. */
export const FIRST_CURATOR: DemoOpening = {
  ...curator,
  title: 'First curator (demo)',
  shortDescription: 'Be the first to look after this network’s videos.',
}

export const OPENINGS: DemoOpening[] = [
  {
    group: 'forumWorkingGroup',
    lead: 'forumLead',
    title: 'Forum moderator (demo)',
    shortDescription: 'Welcome newcomers and keep conversations on track.',
    description: 'You will answer first questions, move threads to where they belong, and remove spam.',
    joyPerWeek: 800n,
    stakeInJoy: 400n,
    questions: [
      { question: 'Tell us about a community that you have helped.' },
      { question: 'Which languages do you write?', isShort: true },
    ],
  },
  {
    ...curator,
    title: 'Content curator (demo)',
    shortDescription: 'Review new videos, and hide those that break the rules.',
  },
]

/** It shows how applicants are ranked, and has one already. */
export const RANKED_OPENING: DemoOpening = {
  group: 'contentWorkingGroup',
  lead: 'contentLead',
  title: 'Subtitle reviewer (demo)',
  shortDescription: 'Check that subtitles say what is said.',
  description: 'You will watch videos with their subtitles on, and tell creators where the two part ways.',
  joyPerWeek: 600n,
  stakeInJoy: 350n,
  questions: [
    { question: 'Which languages can you check?', isShort: true },
    { question: 'What makes a subtitle easy to read?' },
  ],
  maxApplicants: 3,
}

export const ANNOUNCED_OPENING: DemoOpening = {
  group: 'forumWorkingGroup',
  lead: 'forumLead',
  title: 'Guide writer (demo)',
  shortDescription: 'Turn the forum’s best answers into guides.',
  description: 'You will collect the questions that newcomers ask most, and keep one good answer to each.',
  joyPerWeek: 700n,
  stakeInJoy: 400n,
  questions: [{ question: 'Link to something that you have explained well.', isShort: true }],
}
