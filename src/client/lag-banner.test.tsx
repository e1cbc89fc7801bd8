import { screen, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { answer, api, contentApi } from '#mocks/testing/api.ts'
import { renderPage } from '#mocks/testing/render.tsx'
import { config } from './config.ts'
import { LagBanner } from './lag-banner.tsx'

afterEach(() => vi.useRealTimers())

async function gatewaySays(indexDelay: number | null) {
  api.use(contentApi.query('IndexDelay', answer({ indexDelay })))
  await vi.advanceTimersByTimeAsync(5000)
}

test('a visitor is told how far behind the server is, until it has caught up', async () => {
  vi.useFakeTimers({ shouldAdvanceTime: true, toFake: ['setTimeout', 'clearTimeout'] })
  config.gatewayFeatures = true
  renderPage(<LagBanner />)

  await gatewaySays(300)
  await screen.findByText(/The server is 5 minutes behind the network/)
  await gatewaySays(null)
  await screen.findByText(/lost touch with the network/)
  await gatewaySays(20)
  await waitFor(() => expect(screen.queryByRole('status')).toBeNull())
})
