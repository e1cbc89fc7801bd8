import type { Command } from 'commander'
import type { ConstantOverrides } from '#server/chain/constants.ts'
import type { Genesis } from '#server/chain/genesis.ts'
import { readJsonFile } from '#server/service/json-file.ts'
import { userPath } from './serve.ts'

export interface ChainFlags {
  live?: true
  constants?: string
  genesis?: string
}

export const withChainOptions = (command: Command): Command =>
  command
    .option('--live', 'keep the live network’s rhythm: a block every 6 s, final two blocks later')
    .option('--constants <file>', 'a JSON file of runtime constants to change', userPath)
    .option('--genesis <file>', 'a JSON file with the leads, budgets and balances of a new chain', userPath)

export async function readChainFiles(flags: ChainFlags): Promise<{ constants?: ConstantOverrides; genesis?: Genesis }> {
  const [{ constantsFile }, { genesisFile }] = await Promise.all([
    import('#server/chain/constants.ts'),
    import('#server/chain/genesis.ts'),
  ])
  return {
    constants: flags.constants === undefined ? undefined : await readJsonFile(flags.constants, constantsFile),
    genesis: flags.genesis === undefined ? undefined : await readJsonFile(flags.genesis, genesisFile),
  }
}
