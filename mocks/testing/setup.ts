import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { loadConfig } from '#client/config.ts'
import { apollo } from '#client/graphql/apollo.ts'
import { useSession } from '#client/session.ts'
import { removeItem, useItems } from '#client/transactions/pending-store.ts'
import { createQueues } from '#server/service/queues.ts'
import { api } from './api.ts'

configure({ asyncUtilTimeout: 10_000 })

// jsdom has no Web Locks.
const inTurn = createQueues()
Object.defineProperty(navigator, 'locks', { value: { request: inTurn } })

beforeAll(() => {
  api.listen({ onUnhandledRequest: 'error' })
  return loadConfig()
})

afterEach(async () => {
  cleanup()
  api.resetHandlers()
  useSession.setState({ member: null })
  Object.keys(useItems.getState()).forEach(removeItem)
  await apollo.clearStore()
})

afterAll(() => api.close())
