import { Command, Option } from 'commander'
import { LEGACY_ENCODINGS } from '#protocol/legacy-encodings.ts'
import type * as actions from './directory/actions.ts'
import { exampleText } from './examples.ts'
import { keyFileOption } from './key-options.ts'
import { urlWith, userPath } from './serve.ts'

const KEY_HELP = `
Environment:
  ACCOUNT_KEY           the recovery phrase, hex seed or secret URI of the lead, curator or member
  ACCOUNT_KEY_PASSWORD  the password of the --key-file`

const reading = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .option(
      '--url <url>',
      'the app’s address, which names its gateway and chain',
      urlWith('http', 'https'),
      'http://localhost:3000',
    )
    .option('--graphql <url>', 'the gateway’s GraphQL address, in place of the app’s', urlWith('http', 'https'))

const writing = (name: string, description: string): Command =>
  reading(name, description)
    .option('--chain <url>', 'the chain’s WebSocket address, in place of the app’s', urlWith('ws', 'wss'))
    .addOption(keyFileOption('ACCOUNT_KEY'))
    .option('--data <folder>', 'sign as the content lead of the local network in this folder', userPath)
    .option('--dry-run', 'show what would happen, and send nothing; without a key, as the lead')
    .addHelpText('after', KEY_HELP)

/** A problem that the person can put right is told on standard error, with exit code 1. */
const running =
  (name: keyof typeof actions) =>
  async (...args: unknown[]): Promise<void> => {
    const [all, { SetupError }] = await Promise.all([
      import('./directory/actions.ts'),
      import('#server/service/errors.ts'),
    ])
    await (all[name] as (...args: unknown[]) => Promise<void>)(...args).catch((error: unknown) => {
      console.error(error instanceof SetupError ? error.message : error)
      process.exitCode = 1
    })
  }

export const directoryCommand = new Command('directory')
  .description('Import into the content directory, and export from it.')
  .addHelpText('after', exampleText('tributary directory export Playlist > playlists.csv'))
  .addCommand(
    writing('import-classes', 'Add classes and schemas from JSON files, as the content lead.')
      .argument('<paths...>', 'files, or folders to search for .json files')
      .addHelpText('after', exampleText('tributary directory import-classes classes/ schemas/ --dry-run'))
      .action(running('importClasses')),
  )
  .addCommand(
    writing('import', 'Add or change a class’s entities from a CSV or JSON file.')
      .argument('<class>', 'its name')
      .argument('<file>')
      .option('--as-new', 'add every row, also one whose $id exists')
      .addOption(
        new Option('--encoding <name>', 'of a file that is not Unicode').choices(Object.keys(LEGACY_ENCODINGS)),
      )
      .addHelpText('after', exampleText('tributary directory import Podcast podcasts.csv --data data/network'))
      .action(running('importEntities')),
  )
  .addCommand(
    reading('export', 'Print a class’s entities, less those that curators have unlisted.')
      .argument('<class>', 'its name')
      .addOption(new Option('--format <format>').choices(['csv', 'json']).default('csv'))
      .addHelpText('after', exampleText('tributary directory export Playlist --format json > playlists.json'))
      .action(running('exportEntities')),
  )
  .addCommand(
    writing('add-playlists', 'Give a network playlists, as the content lead.')
      .addHelpText('after', exampleText('tributary directory add-playlists --key-file lead.json'))
      .action(running('addPlaylists')),
  )
