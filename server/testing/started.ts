import { Lifetime } from '#server/service/lifetime.ts'

/** What the running test file has started. `setup.ts` closes it when the file ends. */
export let lifetime = new Lifetime()

export async function closeStarted() {
  await lifetime.close()
  lifetime = new Lifetime()
}
