import type { Person } from './people.ts'

export interface DemoThread {
  title: string
  tags?: string[]
  isPinned?: boolean
  poll?: { question: string; options: string[]; votes: Partial<Record<Person, number>> }
  /** The first opens the thread. */
  posts: [author: Person, markdown: string, more?: { answersPrevious?: boolean; likedBy?: Person[] }][]
}

export const FORUM: { title: string; description: string; threads: DemoThread[] }[] = [
  {
    title: 'Welcome',
    description: 'Say hello, and find your way around this demo community.',
    threads: [
      {
        title: 'Start here: things to try (demo)',
        isPinned: true,
        posts: [
          [
            'forumLead',
            `This network runs on your own computer, and everyone on it so far is **a demo account**. Some things to try:

1. [Sign up](/signup) with any e-mail address.
2. [Publish a video](/studio/upload) from your disk.
3. [Apply for a role](/hiring), then sign in as the content lead and hire yourself.
4. As a curator, [work through the reports](/curation), hide a video and see it leave the home page.`,
          ],
          ['creator', 'Does it all stay when I stop the network?'],
          [
            'forumLead',
            'Yes, @demo-creator. Start it again and everything is as you left it.',
            { answersPrevious: true },
          ],
        ],
      },
    ],
  },
  {
    title: 'Making videos',
    description: 'Formats, tools and feedback on your work.',
    threads: [
      {
        title: 'Which format plays everywhere? (demo)',
        tags: ['formats', 'help'],
        posts: [
          ['artist', 'I can export MP4 or WebM. Which should I pick?'],
          [
            'teacher',
            'Either, if the codecs inside are common ones:\n\n| Container | Video | Sound |\n|---|---|---|\n| MP4 | H.264 | AAC |\n| WebM | VP9 | Opus |',
            { likedBy: ['artist', 'creator'] },
          ],
        ],
      },
      {
        title: 'What should we animate next? (demo)',
        tags: ['ideas'],
        poll: {
          question: 'Which one first?',
          options: ['An eclipse', 'The rings of Saturn'],
          votes: { teacher: 0, artist: 1, curator: 1 },
        },
        posts: [['stargazer', 'I am torn between an eclipse and the rings of Saturn. Opinions welcome.']],
      },
    ],
  },
  {
    title: 'Working for the network',
    description: 'Questions about roles, stakes and rewards.',
    threads: [
      {
        title: 'What happens to my stake if I am not hired? (demo)',
        tags: ['help'],
        posts: [
          ['teacher', 'I would like to apply as a curator. Do I lose the stake if someone else gets the role?'],
          [
            'contentLead',
            'No. It stays in your account, locked. Open the opening again and choose **Withdraw and unlock**.',
          ],
        ],
      },
    ],
  },
]
