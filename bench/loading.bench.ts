/**
 * Start: from launching `tributary start`, already built, to its `Ready` line; first with a new data folder, where it
 * creates the demo community, and then three times more.
 *
 * Memory: what the one process of all services holds, half a minute after a start, with no visitor.
 *
 * Weight: see `page-weight.ts`.
 */
import { setTimeout as sleep } from 'node:timers/promises'
import { scratchFolder } from '#server/testing/cli.ts'
import { median, type Figure } from './figure.ts'
import { BUDGETS, scriptKilobytes } from './page-weight.ts'
import { residentMb } from './memory.ts'
import { onStage, startDemo } from './stage.ts'

export default async function measure(): Promise<Figure[]> {
  const folder = scratchFolder()
  const seconds: number[] = []
  while (seconds.length < 4) {
    const start = performance.now()
    const network = await startDemo(folder)
    seconds.push((performance.now() - start) / 1000)
    await network.stop()
  }

  return onStage(async (browser, network) => {
    await sleep(30_000)
    const figures: Figure[] = [
      { name: 'First start', value: seconds[0]!, unit: 's' },
      { name: 'A later start', value: median(seconds.slice(1)), unit: 's', atMost: 6 },
      { name: 'Memory of the idle stack', value: await residentMb([network.pid!]), unit: 'MB' },
    ]
    for (const { name, path, atMost } of BUDGETS) {
      const value = await scriptKilobytes(browser, network.url + path)
      figures.push({ name: `JavaScript on the ${name}, gzipped`, value, unit: 'kB', atMost })
    }
    return figures
  }, folder)
}
