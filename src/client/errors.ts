/** An error with a stable name, and a message that is fit to show as it is. */
export class AppError extends Error {
  constructor(name: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = name
  }
}
