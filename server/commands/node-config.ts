/** A storage node or distributor takes its settings from flags, from a file, or from both. Flags win. */
import { dirname, resolve } from 'node:path'
import type { Command } from 'commander'
import { z } from 'zod'
import { section } from '#server/service/config-file.ts'
import { SetupError } from '#server/service/errors.ts'
import { readJsonFile } from '#server/service/json-file.ts'
import { privateNodesOption } from './reach-options.ts'
import { hostOption, urlWith, userPath, workerOption, type ServeOptions } from './serve.ts'

const FORMAT = 1

export interface NodeFlags extends ServeOptions {
  worker: number
  graphql: string
}

export const urlKey = (scheme: 'http' | 'ws') =>
  z
    .string()
    .trim()
    .refine(
      (text) => new RegExp(`^${scheme}s?://`, 'i').test(text) && URL.canParse(text),
      `Expected a URL that starts with ${scheme}:// or ${scheme}s://`,
    )

export const textKey = z.string().trim().min(1)

const COMMON_KEYS = {
  format: z.literal(FORMAT, `This Tributary reads format ${FORMAT} only`),
  host: textKey,
  port: z.int().min(0).max(65_535),
  data: textKey,
  worker: z.int().nonnegative(),
  graphql: urlKey('http'),
}

export const withNodeOptions = (command: Command, group: string): Command =>
  command
    .addOption(hostOption())
    .addOption(workerOption(group).makeOptionMandatory(false))
    .option(
      '--graphql <url>',
      'the gateway’s GraphQL address',
      urlWith('http', 'https'),
      'http://127.0.0.1:4350/graphql',
    )
    .addOption(privateNodesOption())
    .option('--config <file>', 'a JSON file with these settings and more; see docs/storage.md', userPath)
    .option('--check', 'check the settings, print them, and end')

/** A path in the file is meant from the file's own folder. */
async function readFile(path: string, keys: z.ZodRawShape): Promise<Record<string, unknown>> {
  const file: Record<string, unknown> = await readJsonFile(path, section({ ...COMMON_KEYS, ...keys }).partial())
  for (const key of ['data', 'keyFile'])
    if (typeof file[key] === 'string') file[key] = resolve(dirname(path), file[key])
  return file
}

/** `flagKeys` are the command's own flags as keys of the file. With `--check`, this prints the result and gives null. */
export async function readNodeConfig<Flags extends NodeFlags, Settings extends z.ZodObject>(
  command: Command,
  flagKeys: z.ZodRawShape,
  settings: Settings,
): Promise<{ flags: Flags; settings: z.output<Settings> } | null> {
  const { config, check, ...flags } = command.opts<{ config?: string; check?: true }>()
  const file = await (config ? readFile(config, { ...flagKeys, ...settings.shape }) : Promise.resolve({})).catch(
    (error: unknown) => {
      if (error instanceof SetupError) command.error(error.message)
      throw error
    },
  )
  const typed = Object.entries(flags).filter(([key]) => command.getOptionValueSource(key) === 'cli')
  const all: Record<string, unknown> = { format: FORMAT, ...flags, ...file, ...Object.fromEntries(typed) }
  if (all.worker === undefined) command.error('Name the operator with --worker, or with "worker" in the --config file.')

  const own = settings.parse(Object.fromEntries(Object.entries(all).filter(([key]) => key in settings.shape)))
  if (!check) return { flags: all as unknown as Flags, settings: own }
  console.log(JSON.stringify({ ...all, ...own }, null, 2))
  return null
}
