import { afterAll, vi } from 'vitest'
import { closeStarted } from './started.ts'

afterAll(async () => {
  await closeStarted()
  vi.unstubAllGlobals()
})
