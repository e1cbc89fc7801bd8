export interface Repeating {
  /** Resolves once the round under way has ended. */
  stop: () => Promise<void>
}

/** Does some work again and again, with a pause before each round. Rounds never overlap, and a failed one is followed by the next. */
export function repeat(pauseMs: number, work: () => Promise<unknown>, onError: (error: unknown) => void): Repeating {
  let round: Promise<unknown> = Promise.resolve()
  const timer = setTimeout(() => {
    round = work()
      .catch(onError)
      .finally(() => timer.refresh())
  }, pauseMs)
  return {
    async stop() {
      // A timer that has been cleared is not started again by `refresh`.
      clearTimeout(timer)
      await round
    },
  }
}
