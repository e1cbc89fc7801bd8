import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { fileOf, scratchFolder } from '#server/testing/cli.ts'
import { startChain, startGateway } from '#server/testing/services.ts'
import { exportEntities, importClasses, importEntities } from './actions.ts'

let flags

beforeAll(async () => {
  const chain = await startChain()
  const gateway = await startGateway(chain)
  await gateway.caughtUp()
  flags = { graphql: `${gateway.url}/graphql`, chain: chain.url }
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function sheet(text: string) {
  const path = join(scratchFolder(), 'planets.csv')
  writeFileSync(path, text)
  return path
}

test('classes and entities are previewed, imported and exported, and a faulty file sends nothing', async () => {
  vi.stubEnv('ACCOUNT_KEY', '//Alice')
  const log = vi.spyOn(console, 'log').mockReturnValue()
  const printed = () => log.mock.calls.splice(0).flat()
  const planet = fileOf({
    name: 'Planet',
    newProperties: [
      { name: 'Name', type: 'Text', maxTextLength: 20, required: true },
      { name: 'Mass', type: 'Uint64' },
    ],
  })
  const preview = ['Planet (new class)', '  New schema', '    Name: Text, 20 characters, required', '    Mass: Uint64']
  await importClasses([planet], { ...flags, dryRun: true })
  expect(printed()).toEqual([...preview, 'This would apply, as lead. Nothing was sent.'])
  await importClasses([planet], flags)
  expect(printed()).toEqual([...preview, 'Saved 2 of 2 operations.'])

  await expect(importEntities('planet', sheet('Name;Mass\nMars;1\nVenus;heavy\n'), flags)).rejects.toThrow(
    'Row 3, column “Mass”: “heavy” is not a whole number.\nNothing was sent.',
  )
  await importEntities('planet', sheet('Name;Mass\nEarth;18446744073709551615\n'), flags)
  expect(printed()[0]).toBe('Planet: 1 to add, 0 to change, 0 unchanged')

  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  await exportEntities('Planet', { ...flags, format: 'json' })
  expect(JSON.parse(write.mock.lastCall[0]).entities).toMatchObject([{ Name: 'Earth', Mass: '18446744073709551615' }])
})
