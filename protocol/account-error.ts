/** What can go wrong with an account or its key. The app puts each into words. */
export type AccountProblem =
  | 'WrongCredentials'
  | 'WrongPassword'
  | 'NoAccount'
  | 'AccountBlocked'
  | 'EmailTaken'
  | 'MemberTaken'
  | 'AddressTaken'
  | 'MemberNotIndexed'
  | 'SignUpUnfinished'
  | 'OtherSignUpUnfinished'
  | 'EmailConfirmed'
  | 'LinkExpired'
  | 'SessionEnded'
  | 'SessionInUse'
  | 'CookiesBlocked'
  | 'InsecurePage'
  | 'TooManyAttempts'
  | 'GatewayUnreachable'
  | 'ChainUnreachable'
  | 'UnknownCall'
  | 'OtherChain'
  | 'NotAPhrase'
  | 'NotABackup'
  | 'ForeignBackup'
  | 'NewerBackup'
  | 'WrongBackupPassword'

/** Its message is the problem and nothing else, so it holds no secret and crosses a worker's boundary whole. */
export class AccountError extends Error {
  override readonly name = 'AccountError'

  constructor(problem: AccountProblem, options?: ErrorOptions) {
    super(problem, options)
  }
}

export const isProblem = (error: unknown, ...problems: AccountProblem[]): boolean =>
  error instanceof Error && error.name === 'AccountError' && problems.includes(error.message as AccountProblem)

/** For `catch`: turns these problems into null, and throws any other error on. */
export const nullOn =
  (...problems: AccountProblem[]) =>
  (error: unknown): null => {
    if (!isProblem(error, ...problems)) throw error
    return null
  }
