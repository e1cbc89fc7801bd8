import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { replay } from './testing/replay.ts'
import { fixture } from './testing/sandbox.ts'

async function differencesIn(trace: string) {
  const constants = fileURLToPath(new URL('fixtures/constants.json', import.meta.url))
  const flags = ['--empty', '--instant', '--dev-rpc', '--constants', constants]
  const chain = await launchUntilReady(['chain', '--port', '0', '--data', scratchFolder(), ...flags])
  onTestFinished(async () => void (await chain.stop()))
  return replay(chain.url, fixture(`${trace}.jsonl`))
}

test.each(['members', 'forum', 'hiring', 'content', 'walk'])('the %s trace replays as recorded', async (trace) => {
  expect(await differencesIn(trace)).toEqual([])
})

// This recording jumps to block 100 at line 3, yet its two block numbers count from 0. It begins with the same eight
// lines as the content trace, whose numbers count from 100, and the real runtime replays it just as this chain does.
test('the storage trace replays as recorded, but for two block numbers that ignore its own jump', async () => {
  const [opening, worker, ...others] = await differencesIn('storage')

  expect(opening).toMatchObject({ line: 25, subject: 'storageWorkingGroup.openingById(0)', recorded: { created: 21 } })
  expect(opening.actual).toEqual({ ...opening.recorded, created: 121 })
  expect(worker).toMatchObject({ line: 27, subject: 'storageWorkingGroup.workerById(1)', recorded: { createdAt: 23 } })
  expect(worker.actual).toEqual({ ...worker.recorded, createdAt: 123 })
  expect(others).toEqual([])
})
