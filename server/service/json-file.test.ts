import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { scratchFolder } from '../testing/cli.ts'
import { readJsonFile } from './json-file.ts'

test.each([
  ['\r\n', 'it is empty'],
  ['{\n"url": "https://a.test,}",\n// later\n"port": 1}', 'no comments, and one is on line 3'],
  ['{\n"url": "https://a.test/\\",]",\n"port": 1,\n}', 'no comma after the last item, as on line 3'],
  ['{\n"a": 1\n"b": 2}', 'on line 3'],
])('the mistake in %j is named', async (text, reason) => {
  const path = join(scratchFolder(), 'config.json')
  writeFileSync(path, text)
  await expect(readJsonFile(path, z.unknown())).rejects.toThrow(reason)
})
