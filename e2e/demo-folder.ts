import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'

/** With `E2E_CHAIN` the suite runs on that development chain, which must be unused. */
export const CHAIN_FLAGS = process.env.E2E_CHAIN ? ['--chain', process.env.E2E_CHAIN, '--set-up'] : []

/** The chain of the network at this origin. */
export const chainUrlOf = (origin: string) => process.env.E2E_CHAIN ?? `${origin.replace('http', 'ws')}/chain`

/** Creates the demo community once. Each network of the run starts from a copy. */
export default async function createDemoFolder() {
  if (process.env.E2E_DATA) return
  const folder = scratchFolder()
  await (await launchUntilReady(['start', '--port', '0', '--data', folder, ...CHAIN_FLAGS])).stop()
  process.env.E2E_DEMO = folder
}
