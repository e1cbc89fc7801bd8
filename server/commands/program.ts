import { Command } from 'commander'
import { VERSION } from '#server/service/package.ts'
import { appCommand } from './app.ts'
import { backupCommands } from './backup.ts'
import { chainCommand } from './chain.ts'
import { directoryCommand } from './directory.ts'
import { distributorCommand } from './distributor.ts'
import { exampleText } from './examples.ts'
import { gatewayCommand } from './gateway.ts'
import { nodeRoleCommands } from './node-roles.ts'
import { startCommand } from './start.ts'
import { storageCommand } from './storage.ts'
import { transferCommands } from './transfer.ts'

export const program = new Command('tributary')
  .description('A browser app for the Joystream network, and the services it needs.')
  .version(VERSION)
  .addHelpText('after', exampleText('tributary start --port 8080', 'tributary gateway --help'))

const services = [startCommand, appCommand, chainCommand, gatewayCommand, storageCommand, distributorCommand]

for (const command of [...services, ...transferCommands, ...backupCommands, directoryCommand, ...nodeRoleCommands])
  program.addCommand(command)
