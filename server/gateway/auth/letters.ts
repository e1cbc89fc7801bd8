import type { Letter } from '../mail/letter.ts'
import type { Mailer } from '../mail/mailer.ts'
import type { Account } from './sessions.ts'

type Notice = (account: Account, appName: string, mailer: Mailer) => Letter

export const confirmAddress = ({ email }: Account, appName: string, url: string, hours: number): Letter => ({
  to: email,
  subject: `Confirm your e-mail address for ${appName}`,
  body: [
    `This address was given for an account on ${appName}. Please confirm that it is yours.`,
    { label: 'Confirm my address', url },
    `The link works once, within ${hours === 1 ? 'an hour' : `${hours} hours`}.`,
    'E-mail cannot restore a forgotten password: only your recovery phrase can. Keep it safe. We never ask for it by e-mail.',
  ],
  footer: ['If this was not you, there is nothing to do.'],
})

export const signInChanged: Notice = ({ email }, appName, mailer) => ({
  to: email,
  subject: `How you sign in to ${appName} has changed`,
  body: [
    'Your account has a new password or a new key, and your other devices have been signed out.',
    'If this was not you, set a new password with your recovery phrase, and move your funds and membership to a new key.',
    { label: `Open ${appName}`, url: mailer.link('/signin') },
  ],
})

export const emailChanged: Notice = ({ email }, appName, mailer) => ({
  to: email,
  subject: `Your e-mail address on ${appName} has changed`,
  body: [
    'Your account has a new e-mail address, and this one no longer signs in to it.',
    'If this was not you, set a new password with your recovery phrase.',
    { label: `Open ${appName}`, url: mailer.link('/signin') },
  ],
})

export const accountDeleted: Notice = ({ email }, appName) => ({
  to: email,
  subject: `Your account on ${appName} has been deleted`,
  body: [
    'Your e-mail address, your encrypted key, your history and your preferences have been erased.',
    'Your membership, your funds and all that you published stay on the Joystream network. Your recovery phrase still controls them.',
  ],
})
