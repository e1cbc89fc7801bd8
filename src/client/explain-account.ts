import type { AccountProblem } from '#protocol/account-error.ts'
import { t } from '#ui/text.ts'

/** `explain` has the words for a server that does not answer. */
export const ACCOUNT_PROBLEMS: Record<string, () => string> = {
  WrongCredentials: () => t`That e-mail and password do not match an account.`,
  WrongPassword: () => t`That is not your password.`,
  NoAccount: () => t`This key has no account here.`,
  AccountBlocked: () => t`This site’s operator has blocked your account. Your membership and your JOY are untouched.`,
  EmailTaken: () => t`There is already an account with this e-mail. Sign in, or use another address.`,
  MemberTaken: () => t`This membership already has an account here. Sign in to that.`,
  AddressTaken: () => t`This key already has an account here. Sign in to that.`,
  MemberNotIndexed: () => t`Your membership exists, but the server has not seen it yet. Try again in a moment.`,
  SignUpUnfinished: () => t`Your sign-up was interrupted. Choose “Create an account” to finish it.`,
  OtherSignUpUnfinished: () => t`That is not the password of the unfinished sign-up. Enter that one, or start over.`,
  EmailConfirmed: () => t`This address is confirmed already.`,
  LinkExpired: () => t`This link has expired or has been used.`,
  SessionEnded: () => t`Your session has ended. Sign in again.`,
  SessionInUse: () => t`The server would not start a new session. Try again.`,
  CookiesBlocked: () => t`Your browser blocks this site’s cookie, which signing in needs. Allow it, and try again.`,
  InsecurePage: () => t`Signing in needs a secure connection. Open this site with https://.`,
  TooManyAttempts: () => t`Too many attempts. Wait a while, and try again.`,
  UnknownCall: () => t`Your wallet did not recognise this action, so it did not sign it.`,
  OtherChain: () => t`This action is for another network, so your wallet did not sign it.`,
  NotAPhrase: () => t`That is not a recovery phrase.`,
  NotABackup: () => t`This is not a backup file, or it is damaged.`,
  ForeignBackup: () => t`Another wallet saved this file. Import it into a browser extension, and sign in with that.`,
  NewerBackup: () => t`A newer version of this app saved this file.`,
  WrongBackupPassword: () => t`That password does not open this file.`,
} satisfies Record<Exclude<AccountProblem, `${string}Unreachable`>, () => string>
