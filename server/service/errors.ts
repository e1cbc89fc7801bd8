/** Something the person running Tributary can put right. The CLI prints its message as one line, with no stack. */
export class SetupError extends Error {
  override readonly name = 'SetupError'
}

/** An answer other than success, with a message meant for the caller. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  readonly statusCode: number

  constructor(statusCode: number, message: string, options?: ErrorOptions) {
    super(message, options)
    this.statusCode = statusCode
  }
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

export const errorMessage = (error: unknown): string => (error instanceof Error ? error.message : String(error))
