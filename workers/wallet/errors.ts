import type { WalletProblem } from './types.ts'

export class WalletError extends Error {
  override readonly name = 'WalletError'

  constructor(problem: WalletProblem, options?: ErrorOptions) {
    super(problem, options)
  }
}
