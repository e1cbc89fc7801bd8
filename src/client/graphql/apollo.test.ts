import { HttpResponse } from 'msw'
import { expect, test, vi } from 'vitest'
import { api, contentApi } from '#mocks/testing/api.ts'
import { IndexedHeight } from '../queries.ts'
import { apollo, refreshScreen } from './apollo.ts'

test('a refresh shows a change made while an earlier refresh was under way', async () => {
  let [height, asked, gate, open] = [1, 0, Promise.resolve(), () => {}]
  api.use(
    contentApi.query('IndexedHeight', async () => {
      const data = { squidStatus: { height } }
      asked++
      await gate
      return HttpResponse.json({ data })
    }),
  )
  const query = apollo.watchQuery({ query: IndexedHeight })
  const shown = () => query.getCurrentResult().data?.squidStatus.height
  const subscription = query.subscribe(() => {})
  await vi.waitFor(() => expect(shown()).toBe(1), 10_000)

  gate = new Promise((resolve) => (open = resolve))
  void refreshScreen()
  await vi.waitFor(() => expect(asked).toBe(2), 10_000)
  height = 2
  const refreshes = [refreshScreen(), refreshScreen()]
  open()
  await Promise.all(refreshes)
  expect([shown(), asked]).toEqual([2, 3])
  subscription.unsubscribe()
})
