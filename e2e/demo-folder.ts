import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'

/** Creates the demo community once. Each network of the run starts from a copy. */
export default async function createDemoFolder() {
  if (process.env.E2E_DATA) return
  const folder = scratchFolder()
  await (await launchUntilReady(['start', '--port', '0', '--data', folder])).stop()
  process.env.E2E_DEMO = folder
}
