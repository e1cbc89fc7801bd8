import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { loadConfig } from '#client/config.ts'
import { apollo } from '#client/graphql/apollo.ts'
import { useSession } from '#client/session.ts'
import { api } from './api.ts'

configure({ asyncUtilTimeout: 10_000 })

beforeAll(() => {
  api.listen({ onUnhandledRequest: 'error' })
  return loadConfig()
})

afterEach(async () => {
  cleanup()
  api.resetHandlers()
  useSession.setState({ member: null })
  await apollo.clearStore()
})

afterAll(() => api.close())
