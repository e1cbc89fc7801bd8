/** The chain included the transaction and charged its fee, but the call failed. The message is the error's name. */
export class CallFailedError extends Error {
  override readonly name = 'CallFailedError'
}

/** The transaction is not on chain and never will be: the node turned it away, or it expired. Nothing was paid. */
export class NotIncludedError extends Error {
  override readonly name = 'NotIncludedError'
}

/** The message of a `NotIncludedError` when another transaction of the account is final under the same nonce. */
export const REPLACED = 'Another transaction took its place'

export class ChainUnreachableError extends Error {
  override readonly name = 'ChainUnreachableError'
}
