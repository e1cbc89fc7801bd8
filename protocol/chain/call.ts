/** Calls and events as plain data. This module imports only types, so using it loads no blockchain code. */
import type { CallArgs, CallName, EventData, EventName } from './runtime.ts'

export interface Call<N extends CallName = CallName> {
  name: N
  args: unknown
}

export interface ChainEvent {
  name: EventName
  data: unknown
}

export const call = <N extends CallName>(name: N, args: CallArgs<N>): Call => ({ name, args })

/** Several calls that succeed or fail together. */
export const atomically = (calls: Call[]): Call =>
  calls.length === 1 ? calls[0]! : call('utility.batchAll', { calls })

/** The calls directly inside a batch, or null if this is no batch. */
export const batchedCalls = ({ name, args }: Call): Call[] | null =>
  name.startsWith('utility.') ? (args as { calls: Call[] }).calls : null

export const splitName = (name: string): [pallet: string, item: string] => name.split('.') as [string, string]

export const eventsNamed = <N extends EventName>(events: ChainEvent[], name: N): EventData<N>[] =>
  events.filter((event) => event.name === name).map((event) => event.data as EventData<N>)

/** The data of an event that a successful call always emits. */
export function eventNamed<N extends EventName>(events: ChainEvent[], name: N): EventData<N> {
  const [data] = eventsNamed(events, name)
  if (!data) throw new Error(`The chain did not report ${name}`)
  return data
}
