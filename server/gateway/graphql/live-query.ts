/** A subscription is a query that is asked again whenever its answer may have changed, as in Orion. */
import { setTimeout as sleep } from 'node:timers/promises'
import {
  execute,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql'
import type { Plugin } from 'graphql-yoga'
import type { LiveUpdates, Topic } from '../live-updates.ts'
import type { Context } from './context.ts'

/** However fast blocks come, one subscription is asked no more often. */
const PAUSE_MS = 250

const typeDefs = /* GraphQL */ `
  type ProcessorState {
    lastProcessedBlock: Int!
  }

  extend type Subscription {
    "The last block that the index includes."
    processorState: ProcessorState! @access(to: ANYONE)
  }
`

const Subscription = {
  processorState: (_: unknown, __: unknown, { db }: Context) =>
    db.selectFrom('indexState').select('height as lastProcessedBlock').executeTakeFirstOrThrow(),
}

export const liveApi = { typeDefs, resolvers: { Subscription } }

export const liveQueries: Plugin = {
  // Yoga's own executor would look for a stream of events. GraphQL's runs a subscription's resolvers once.
  onExecute({ args, setExecuteFn }) {
    const { document, operationName } = args as ExecutionArgs
    if (getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION) setExecuteFn(execute)
  },
  onSubscribe: ({ setResultAndStopExecution }) =>
    setResultAndStopExecution({
      errors: [new GraphQLError('Subscriptions go over a WebSocket to this address, with graphql-transport-ws')],
    }),
}

/** Gives the answer at once, and then each one that differs from the last. An answer with errors is the last. */
export function liveQuery(
  updates: LiveUpdates,
  topic: Topic,
  ask: () => Promise<ExecutionResult>,
): AsyncIterableIterator<ExecutionResult> {
  let [isStale, isOver, last] = [true, false, '']
  let wake = (): void => {}
  const stopListening = updates.on(topic, () => ((isStale = true), wake()))
  const done = { done: true, value: undefined } as const

  function end(): Promise<typeof done> {
    isOver = true
    stopListening()
    wake()
    return Promise.resolve(done)
  }

  // Not a generator, which could not be ended while it waits.
  const answers: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      for (;;) {
        if (last) await sleep(PAUSE_MS)
        if (!isStale && !isOver) await new Promise<void>((resolve) => (wake = resolve))
        if (isOver) return done
        isStale = false
        const value = await ask().catch((error: unknown) => end().then(() => Promise.reject(error as Error)))
        if (value.errors) await end()
        const text = JSON.stringify(value)
        if (text === last) continue
        last = text
        return { done: false, value }
      }
    },
    return: end,
    [Symbol.asyncIterator]: () => answers,
  }
  return answers
}
