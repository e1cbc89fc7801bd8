import { inspect } from 'node:util'
import type { KeyringPair } from '@polkadot/keyring/types'
import { formatBalance } from '@polkadot/util'
import { parseAddress } from '#protocol/address.ts'
import { CallFailedError, ChainUnreachableError, NotIncludedError } from '#protocol/chain/errors.ts'
import { JOY_DECIMALS } from '#protocol/joy.ts'
import { doneId, prepare, type Command, type Input, type Role } from '#protocol/network/command.ts'
import { CommandError } from '#protocol/network/fields.ts'
import { refusalInWords } from '#protocol/network/refusals.ts'
import { connectChain, type Chain } from '#server/service/chain.ts'
import { errorMessage, SetupError } from '#server/service/errors.ts'
import { loadKey } from '#server/service/keys.ts'
import { readMetadataFile } from './metadata-file.ts'
import { runOnce } from './serve.ts'

export interface RoleFlags {
  chain: string
  keyFile?: string
  jsonFile?: string
  dryRun?: true
}

export async function readInput({ fields }: Command, flags: Partial<RoleFlags>): Promise<Input> {
  const fromFile = flags.jsonFile === undefined ? {} : await readMetadataFile(flags.jsonFile, fields)
  const entries = Object.entries(fields).map(([name, field]): [string, unknown] => {
    const flag = (flags as Record<string, string | undefined>)[name]
    try {
      return [name, field.parse((flag ?? fromFile[name])?.trim())]
    } catch (cause) {
      const source = flag === undefined && name in fromFile ? `${field.inFile} in ${flags.jsonFile}` : `--${name}`
      throw new SetupError(`${source}: ${errorMessage(cause)}`, { cause })
    }
  })
  return Object.fromEntries(entries)
}

function inWords(error: unknown): string | undefined {
  if (error instanceof CommandError) return error.message
  if (error instanceof CallFailedError) return refusalInWords(error.message) ?? `The chain refused: ${error.message}.`
  if (error instanceof NotIncludedError) return `The chain did not take this, and nothing was paid: ${error.message}`
  if (error instanceof ChainUnreachableError) return `${error.message}. See whether this arrived before you repeat it.`
}

/** Resolves when the call is final, with what to tell the person. */
export async function sendRoleCommand(
  role: Role,
  command: Command,
  input: Input,
  { chain, key, dryRun }: { chain: Chain; key: KeyringPair; dryRun?: boolean },
): Promise<string> {
  const { call, from } = await prepare(role, command, input, { ...chain, parseAddress }, (is) => is === key.address)
  if (dryRun) {
    const fee = formatBalance(await chain.fee(call, from), { decimals: JOY_DECIMALS, forceUnit: '-', withUnit: 'JOY' })
    return `${call.name} ${inspect(call.args, { depth: null })}\nThis would cost ${from} ${fee}. Nothing was sent.`
  }
  const { events } = await chain.send(call, key)
  return command.done.replace('{0}', doneId(command, events))
}

/** The input and the key are read first, so that a mistake in either needs no chain. */
export const runRoleCommand = (role: Role, command: Command, flags: RoleFlags): Promise<void> =>
  runOnce(async (lifetime) => {
    const input = await readInput(command, flags)
    const key = await loadKey('ACCOUNT_KEY', flags.keyFile)
    if (!key) throw new SetupError('Set ACCOUNT_KEY to the secret of the role account, or give --key-file.')
    const chain = lifetime.own(await connectChain(flags.chain))
    try {
      console.log(await sendRoleCommand(role, command, input, { chain, key, dryRun: flags.dryRun }))
    } catch (cause) {
      const reason = inWords(cause)
      throw reason ? new SetupError(reason, { cause }) : cause
    }
  })
