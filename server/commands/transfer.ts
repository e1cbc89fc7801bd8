/** The commands that move a gateway's own data, and rebuild the rest. */
import { Command, Option } from 'commander'
import type { Counts } from '#server/gateway/transfer/export.ts'
import { writePrivateFile } from '#server/service/durable-files.ts'
import { SetupError } from '#server/service/errors.ts'
import { exampleText } from './examples.ts'
import { runOnce, urlWith, userPath } from './serve.ts'
import { dataOption, ensureNewFile, openGatewayData } from './stored-data.ts'

const gatewayDataCommand = (name: string, description: string, example: string): Command =>
  new Command(name)
    .description(description)
    .addOption(dataOption('the data folder of a gateway or a network'))
    .addHelpText('after', '\nEnvironment:\n  DATABASE_URL  a PostgreSQL database to use instead of the folder’s')
    .addHelpText('after', exampleText(example))

const listed = (counts: Counts): string =>
  Object.entries(counts)
    .filter(([, count]) => count)
    .map(([what, count]) => `  ${count.toLocaleString('en').padStart(11)}  ${what}`)
    .join('\n') || '  nothing'

const REBUILDS = 'The gateway now builds its index again from the chain’s first block.'

const exportCommand = gatewayDataCommand(
  'export',
  'Write all that the chain cannot give back to a file: accounts, encrypted keys, views, follows, reports, settings.',
  'tributary export gateway.json --data data/gateway',
)
  .argument('<file>', 'a new file', userPath)
  .action((file: string, { data }: { data?: string }) =>
    runOnce(async (lifetime) => {
      ensureNewFile(file)
      const { exportData } = await import('#server/gateway/transfer/export.ts')
      const counts = await exportData(await openGatewayData(data, lifetime), (text) => writePrivateFile(file, text))
      console.log(`Exported:\n${listed(counts)}\n${file} holds members’ encrypted keys and sessions. Keep it private.`)
    }),
  )

const importCommand = gatewayDataCommand(
  'import',
  'Take in a file from “tributary export”, or Orion’s export.json. A file that cannot be used changes nothing.',
  'DATABASE_URL=postgres://tributary@localhost/tributary tributary import gateway.json',
)
  .argument('<file>', 'the export', userPath)
  .option('--replace', 'let a Tributary’s export take the place of the accounts that are there')
  .action((file: string, { data, replace }: { data?: string; replace?: true }) =>
    runOnce(async (lifetime) => {
      const [{ readExport }, { importOwn }, { importOrion }] = await Promise.all([
        import('#server/gateway/transfer/read-export.ts'),
        import('#server/gateway/transfer/import.ts'),
        import('#server/gateway/transfer/orion.ts'),
      ])
      const source = await readExport(file)
      const isOwn = 'tributaryExport' in source
      if (replace && !isOwn) throw new SetupError('Orion’s data is added to what is there. Leave out --replace.')
      const db = await openGatewayData(data, lifetime, { mayBeNew: true })
      if (isOwn) {
        await importOwn(db, source, { replace })
        console.log(`Imported:\n${listed(source.counts)}`)
      } else {
        const { taken, left } = await importOrion(db, source)
        console.log(`Taken from Orion:\n${listed(Object.fromEntries(taken))}`)
        if (left.length) console.log(['Not taken:', ...left].join('\n  '))
      }
      console.log(REBUILDS)
    }),
  )

const reindexCommand = gatewayDataCommand(
  'reindex',
  'Empty all that follows from the chain, so that it is built again. The gateway’s own data stays.',
  'tributary reindex --data data/gateway --chain ws://127.0.0.1:9944',
)
  .addOption(
    new Option('--chain <url>', 'build it now, from this chain; otherwise the gateway does').argParser(
      urlWith('ws', 'wss'),
    ),
  )
  .action(({ data, chain: url }: { data?: string; chain?: string }) =>
    runOnce(async (lifetime) => {
      const { rebuildIndex, restartIndex } = await import('#server/gateway/transfer/reindex.ts')
      const db = await openGatewayData(data, lifetime)
      if (!url) return restartIndex(db).then(() => console.log(REBUILDS))
      const { connectChain } = await import('#server/service/chain.ts')
      const height = await rebuildIndex(db, lifetime.own(await connectChain(url)), console.log)
      console.log(`The index is rebuilt up to block ${height.toLocaleString('en')}.`)
    }),
  )

export const transferCommands = [exportCommand, importCommand, reindexCommand]
