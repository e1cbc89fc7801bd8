/** An error as JSON-RPC carries it. */
export class RpcError extends Error {
  override readonly name = 'RpcError'
  readonly code: number
  readonly data: string | undefined

  constructor(code: number, message: string, data?: string) {
    super(message)
    this.code = code
    this.data = data
  }
}

const invalid = (why: string) => (): RpcError => new RpcError(1010, 'Invalid Transaction', why)

/** Why a node turns a transaction away. Clients match on Substrate's codes and words, so these are the same. */
export const refusal = {
  undecodable: (why: string) => new RpcError(1001, `Extrinsic has invalid format: ${why}`),
  badSignature: invalid('Transaction has a bad signature'),
  badSigner: invalid('Invalid signing address'),
  outdated: invalid('Transaction is outdated'),
  ancientBirth: invalid('Transaction has an ancient birth block'),
  cannotPay: invalid('Inability to pay some fees (e.g. account balance too low)'),
  tooLarge: invalid('Transaction would exhaust the block limits'),
  mandatory: invalid('Transaction dispatch is mandatory; transactions must not be validated.'),
  unsigned: () => new RpcError(1011, 'Unknown Transaction Validity', 'NoUnsignedValidator'),
  alreadyImported: () => new RpcError(1013, 'Transaction Already Imported'),
  lowPriority: (old: bigint, offered: bigint) =>
    new RpcError(
      1014,
      `Priority is too low: (${old} vs ${offered})`,
      'The transaction has too low priority to replace another transaction already in the pool.',
    ),
  poolFull: () =>
    new RpcError(1016, 'Immediately Dropped', "The transaction couldn't enter the pool because of the limit"),
}
