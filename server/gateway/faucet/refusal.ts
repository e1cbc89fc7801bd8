import { HttpError } from '#server/service/errors.ts'

/** The faucet answers `{ error: name, ...details }`. Clients match on the name. */
export class Refusal extends HttpError {
  readonly details: object

  constructor(statusCode: number, name: string, details: object = {}, options?: ErrorOptions) {
    super(statusCode, name, options)
    this.details = details
  }
}
