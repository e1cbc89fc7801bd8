/** One description of a command gives its form on the network page, and its flags and help on the command line. */
import type { Address } from '../address.ts'
import type { Call, ChainEvent } from '../chain/call.ts'
import { refuse, type ChainView, type Field } from './fields.ts'

export type NodeGroup = 'storageWorkingGroup' | 'distributionWorkingGroup'

export type Fields = Record<string, Field>
export type Input<F extends Fields = Fields> = { [K in keyof F]: ReturnType<F[K]['parse']> }

export interface Command<F extends Fields = Fields> {
  title: string
  description: string
  /** What is said afterwards. `{0}` stands for what `created` finds. */
  done: string
  fields: F
  /** The workers who may send it. Without this, it is the lead's. */
  senders?(input: Input<F>, chain: ChainView): Promise<bigint[]>
  call(input: Input<F>, sender: { workerId: bigint; chain: ChainView }): Call | Promise<Call>
  created?(events: ChainEvent[]): string
}

export interface Role {
  title: string
  group: NodeGroup
  /** By their names on the command line, which are those of Colossus and Argus. */
  commands: Record<string, Command>
}

export const command = <F extends Fields>(description: Command<F>): Command => description

export const doneId = (command: Command, events: ChainEvent[]): string => command.created?.(events) ?? ''

async function leadOf(group: NodeGroup, { read }: ChainView): Promise<bigint[]> {
  return [(await read(`${group}.currentLead`)) ?? refuse('The group has no lead.')]
}

/** The call, and the role account that must sign it. `hasKey` tells whether the caller can sign for an account. */
export async function prepare(
  { group }: Role,
  command: Command,
  input: Input,
  chain: ChainView,
  hasKey: (account: Address) => boolean | Promise<boolean>,
): Promise<{ call: Call; from: Address }> {
  for (const [name, field] of Object.entries(command.fields)) await field.check?.(input[name], chain)
  const accounts = new Set<Address>()
  for (const workerId of await (command.senders?.(input, chain) ?? leadOf(group, chain))) {
    const from = (await chain.find(`${group}.workerById`, workerId))?.roleAccountId
    if (from && (await hasKey(from))) return { call: await command.call(input, { workerId, chain }), from }
    if (from) accounts.add(from)
  }
  if (!accounts.size) refuse('The worker who could do this has left the group.')
  return refuse('This takes the key of the role account {0}.', [...accounts].join(' or '))
}
