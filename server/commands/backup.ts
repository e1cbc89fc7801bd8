import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { sep } from 'node:path'
import { Command } from 'commander'
import { SetupError } from '#server/service/errors.ts'
import { exampleText } from './examples.ts'
import { runOnce, userPath } from './serve.ts'
import { chooseFolder, claimWithNetwork, dataOption, ensureNewFile } from './stored-data.ts'

const backupCommand = new Command('backup')
  .description('Pack a whole data folder into one file. Stop what uses the folder first.')
  .argument('<file>', 'a new .tar.gz', userPath)
  .addOption(dataOption('the data folder of a network or of one service'))
  .addHelpText('after', exampleText('tributary backup network.tar.gz --data data/network'))
  .action((file: string, { data }: { data?: string }) =>
    runOnce(async (lifetime) => {
      const folder = chooseFolder(data)
      if (!existsSync(folder)) throw new SetupError(`There is no data folder ${folder}.`)
      if (file.startsWith(folder + sep)) throw new SetupError('Put the backup outside the folder that it is of.')
      ensureNewFile(file)
      await claimWithNetwork(folder, lifetime)
      await (await import('#server/local/backup.ts')).backUp(folder, file)
      const megabytes = ((await stat(file)).size / 1e6).toLocaleString('en', { maximumFractionDigits: 1 })
      console.log(`${folder} is in ${file} (${megabytes} MB). It holds secrets. Keep it private.`)
      if (process.env.DATABASE_URL)
        console.log('The database in DATABASE_URL is not in it. Use “tributary export” for that.')
    }),
  )

const restoreCommand = new Command('restore')
  .description('Unpack a file from “tributary backup” into a new or empty data folder.')
  .argument('<file>', 'the backup', userPath)
  .option('--data <folder>', 'the data folder to make', userPath, 'data/network')
  .addHelpText('after', exampleText('tributary restore network.tar.gz --data data/network'))
  .action((file: string, { data }: { data: string }) =>
    runOnce(async (lifetime) => {
      await claimWithNetwork(data, lifetime)
      await (await import('#server/local/backup.ts')).restore(file, data)
      console.log(`Restored into ${data}`)
    }),
  )

export const backupCommands = [backupCommand, restoreCommand]
