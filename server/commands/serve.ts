/** What every long-running command shares. Services are imported inside actions, so that `--help` stays quick. */
import { resolve } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { claimDataFolder, ensureDataFolder } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { listen, type Service } from '#server/service/listen.ts'
import { exampleText } from './examples.ts'

export interface ServeOptions {
  host: string
  port: number
  data: string
  /** Other processes may use the same data folder. */
  isShared?: boolean
}

/** How long a stop may take before the process just ends. Every store survives that. */
const GRACE_MS = 10_000
/** The part of it that requests under way may use. */
export const DRAIN_MS = 7000

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`)
  }

export const urlWith =
  (...protocols: string[]) =>
  (text: string): string => {
    if (URL.canParse(text) && protocols.includes(new URL(text).protocol.slice(0, -1))) return text
    throw new InvalidArgumentError(
      `Expected a URL that starts with ${protocols.map((protocol) => `${protocol}://`).join(' or ')}.`,
    )
  }

/** npm runs scripts in the package's folder. A path is meant from where the person typed it. */
export const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

export const serverCommand = (
  name: string,
  description: string,
  defaults: { port: number; data: string; example: string },
): Command =>
  new Command(name)
    .description(description)
    .option('--port <number>', 'the port to listen on; 0 takes any free one', wholeNumber(0, 65_535), defaults.port)
    .option('--data <folder>', 'where to keep the data', userPath, defaults.data)
    .addHelpText('after', exampleText(defaults.example))

export const hostOption = (): Option => new Option('--host <address>', 'the address to listen on').default('127.0.0.1')
export const chainOption = (): Option =>
  new Option('--chain <url>', 'the chain’s WebSocket address')
    .argParser(urlWith('ws', 'wss'))
    .default('ws://127.0.0.1:9944')
export const workerOption = (group: string): Option =>
  new Option('--worker <id>', `the operator’s id in the ${group} group`)
    .argParser(wholeNumber(0, 2 ** 31 - 1))
    .makeOptionMandatory()

/** Runs until Ctrl-C. A problem that the person can put right is one line on standard error, and exit code 1. */
export async function serve(start: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const lifetime = new Lifetime()

  async function stop(exitCode: number): Promise<never> {
    setTimeout(() => process.exit(exitCode), GRACE_MS)
    await lifetime.close()
    process.exit(exitCode)
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop(0))
  try {
    await start(lifetime)
  } catch (error) {
    if (lifetime.isClosing) return
    console.error(error instanceof SetupError ? error.message : error)
    await stop(1)
  }
}

/** Like `serve`, for a command that ends by itself. Ctrl-C just ends the process, which every store survives. */
export async function runOnce(work: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const lifetime = new Lifetime()
  try {
    await work(lifetime)
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error)
    process.exitCode = 1
  }
  await lifetime.close()
}

/** Runs one service by itself. The port and the folder are claimed first, so that a mistake in either costs nothing. */
export const serveAlone = (
  { host, port, data, isShared }: ServeOptions,
  create: (folder: string, lifetime: Lifetime) => Promise<Service>,
  scheme = 'http',
): Promise<void> =>
  serve(async (lifetime) => {
    const listener = lifetime.own(await listen(host, port))
    const folder = isShared ? await ensureDataFolder(data) : lifetime.own(await claimDataFolder(data)).path
    listener.mount('', lifetime.own(await create(folder, lifetime)))
    lifetime.own({ close: () => listener.drain(DRAIN_MS) })
    console.log(`Ready: ${listener.origin.replace('http', scheme)}`)
  })
