import { expect } from '@playwright/test'
import { connectClient } from '#server/chain/testing/client.ts'
import { startNetwork, test } from './network.ts'
import { comment, createChannel, expectToPlay, newcomer, publish, signIn, signUp } from './steps.ts'

const ann = newcomer('ann')

test('a member publishes and comments while blocks take 6 s and finality lags', async ({ newBrowser }) => {
  // Each transaction takes up to 18 s under the live rhythm, so the account and channel are made before it begins.
  const quick = await startNetwork(['--no-demo'])
  const earlier = await newBrowser('/', quick.url)
  await signUp(earlier, ann)
  await createChannel(earlier, 'Ann’s channel')
  await earlier.close()
  await quick.stop()

  const live = await startNetwork(['--live'], quick.folder)
  try {
    const page = await newBrowser('/', live.url)
    await signIn(page, ann)
    await publish(page, 'Published at the live pace')
    await expectToPlay(page)
    await comment(page, 'Worth the wait')

    // The author sees a comment while it is pending; a visitor only once it is final and indexed.
    const visitor = await newBrowser(page.url(), live.url)
    await expect(async () => {
      await visitor.reload()
      await expect(visitor.getByText('Worth the wait')).toBeVisible({ timeout: 3000 })
    }).toPass({ timeout: 60_000 })

    const chain = await connectClient(`${live.url.replace('http', 'ws')}/chain`)
    const finalised = await chain.height(await chain.rpc('chain_getFinalizedHead'))
    expect(await chain.height()).toBeGreaterThanOrEqual(finalised + 2)
    chain.close()
  } finally {
    await live.stop()
  }
})
