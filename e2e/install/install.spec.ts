import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test, type Browser } from '@playwright/test'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { DEMO, expectToPlay, openVideo, signIn } from '../steps.ts'

const npm = async (cwd: string, ...args: string[]) => (await promisify(execFile)('npm', args, { cwd })).stdout

async function installAndUse(source: string, browser: Browser) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'package.json'), '{}')
  await npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', source)

  const start = ['start', '--port', '0', '--data', join(folder, 'data')]
  const network = await launchUntilReady(start, {}, join(folder, 'node_modules/.bin/tributary'))
  const visitor = await browser.newPage({ baseURL: network.url })
  await signIn(visitor, DEMO.member)
  await openVideo(visitor, 'How circles draw a square wave')
  await expectToPlay(visitor)
  await visitor.close()
  expect(await network.stop()).toMatchObject({ code: 0, stderr: '' })
}

test('the package from `npm pack` runs the whole product', async ({ browser }) => {
  const folder = scratchFolder()
  const [{ filename }] = JSON.parse(await npm(PACKAGE_ROOT, 'pack', '--json', '--pack-destination', folder))
  await installAndUse(join(folder, filename), browser)
})

test('so does an install of the last commit from a git URL', async ({ browser }) => {
  await installAndUse(`git+${pathToFileURL(PACKAGE_ROOT)}`, browser)
})
