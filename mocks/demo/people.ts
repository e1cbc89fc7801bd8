/** The demo community's members. They are invented, and every one says so in its handle and profile. */
import type { DemoAccount } from '#protocol/config.ts'

const about = 'A demo account, made when this local network was first started.'

export const PEOPLE = {
  creator: { handle: 'demo-creator', name: 'Demo Creator', about },
  teacher: { handle: 'demo-teacher', name: 'Demo Teacher', about },
  stargazer: { handle: 'demo-stargazer', name: 'Demo Stargazer', about },
  artist: { handle: 'demo-artist', name: 'Demo Artist', about },
  curator: { handle: 'demo-curator', name: 'Demo Curator', about },
  contentLead: { handle: 'demo-content-lead', name: 'Demo Content Lead', about },
  forumLead: { handle: 'demo-forum-lead', name: 'Demo Forum Lead', about },
  // These two run the local nodes, so they are members with or without the demo (`server/local/genesis.ts`).
  storageLead: { handle: 'local-storage' },
  distributionLead: { handle: 'local-distribution' },
}

export type Person = keyof typeof PEOPLE

export const DEMO_LEADS = { contentWorkingGroup: PEOPLE.contentLead, forumWorkingGroup: PEOPLE.forumLead }

const signIn = (role: string, mailbox: string): DemoAccount => ({
  role,
  email: `${mailbox}@demo.test`,
  password: 'Demo-Pass-1',
})

export const SIGN_INS: Partial<Record<Person, DemoAccount>> = {
  creator: signIn('Member', 'member'),
  curator: signIn('Curator', 'curator'),
  contentLead: signIn('Content lead', 'content-lead'),
  forumLead: signIn('Forum lead', 'forum-lead'),
  storageLead: signIn('Storage lead', 'storage-lead'),
  distributionLead: signIn('Distribution lead', 'distribution-lead'),
}

export const DEMO_SIGN_INS = Object.values(SIGN_INS)
