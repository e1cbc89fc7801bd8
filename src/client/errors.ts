/** An error with a stable name, and a message that is fit to show as it is. */
export class AppError extends Error {
  constructor(name: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = name
  }
}

/** The member chose not to go on. Nothing happened, so there is nothing to report. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError'
}

/** By name, since the error may have passed through a worker. */
export const isCancelled = (error: unknown): boolean => error instanceof Error && error.name === 'CancelledError'
