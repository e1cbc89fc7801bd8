import { Command } from 'commander'
import { chainCommand } from './commands/chain.ts'
import { directoryCommand } from './commands/directory.ts'
import { distributorCommand } from './commands/distributor.ts'
import { gatewayCommand } from './commands/gateway.ts'
import { nodeRoleCommands } from './commands/node-roles.ts'
import { startCommand } from './commands/start.ts'
import { storageCommand } from './commands/storage.ts'
import { VERSION } from './service/package.ts'

const program = new Command('tributary')
  .description('A browser app for the Joystream network, and the services it needs.')
  .version(VERSION)

for (const command of [
  startCommand,
  chainCommand,
  gatewayCommand,
  storageCommand,
  distributorCommand,
  directoryCommand,
])
  program.addCommand(command)
for (const command of nodeRoleCommands) program.addCommand(command)

await program.parseAsync()
