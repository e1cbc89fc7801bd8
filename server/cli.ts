import { Command } from 'commander'
import { appCommand } from './commands/app.ts'
import { backupCommands } from './commands/backup.ts'
import { chainCommand } from './commands/chain.ts'
import { directoryCommand } from './commands/directory.ts'
import { distributorCommand } from './commands/distributor.ts'
import { gatewayCommand } from './commands/gateway.ts'
import { nodeRoleCommands } from './commands/node-roles.ts'
import { startCommand } from './commands/start.ts'
import { storageCommand } from './commands/storage.ts'
import { transferCommands } from './commands/transfer.ts'
import { VERSION } from './service/package.ts'

const program = new Command('tributary')
  .description('A browser app for the Joystream network, and the services it needs.')
  .version(VERSION)

const services = [startCommand, appCommand, chainCommand, gatewayCommand, storageCommand, distributorCommand]

for (const command of [...services, ...transferCommands, ...backupCommands, directoryCommand, ...nodeRoleCommands])
  program.addCommand(command)

await program.parseAsync()
