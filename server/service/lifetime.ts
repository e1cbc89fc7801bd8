import { loggerFor } from './log.ts'

interface Closable {
  close: () => unknown
}

/** Keeps what has been opened, and closes it in the reverse order. */
export class Lifetime {
  readonly #owned: Closable[] = []
  #closing: Promise<void> | undefined

  get isClosing(): boolean {
    return this.#closing !== undefined
  }

  own<T extends Closable>(resource: T): T {
    this.#owned.push(resource)
    return resource
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#closeAll())
  }

  async #closeAll(): Promise<void> {
    for (let resource; (resource = this.#owned.pop());) {
      try {
        await resource.close()
      } catch (err) {
        loggerFor('cli').error({ err }, 'Something did not close cleanly')
      }
    }
  }
}
