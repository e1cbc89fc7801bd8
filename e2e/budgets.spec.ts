import { expect } from '@playwright/test'
import { BUDGETS, scriptKilobytes } from '../bench/page-weight.ts'
import { test } from './network.ts'

test('a visitor fetches no more JavaScript than each page’s budget', async ({ browser, network }) => {
  const weights = await Promise.all(BUDGETS.map(({ path }) => scriptKilobytes(browser, network.url + path)))
  for (const [position, { name, atMost }] of BUDGETS.entries())
    expect.soft(weights[position], `kB on the ${name}`).toBeLessThanOrEqual(atMost)
})

test('the build’s files come compressed, to be kept for good', async ({ network, request }) => {
  const [script] = /\/assets\/[\w-]+\.js/.exec(await (await request.get(network.url)).text())
  for (const encoding of ['br', 'gzip']) {
    const response = await request.get(network.url + script, { headers: { 'accept-encoding': encoding } })
    expect(response.headers()).toMatchObject({
      'content-encoding': encoding,
      'cache-control': expect.stringContaining('immutable'),
      vary: expect.stringMatching(/accept-encoding/i),
    })
  }
})
