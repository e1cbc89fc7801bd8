/**
 * Calls as the real runtime answered them: seeded random ones, valid and invalid, and in `limits.jsonl` ones aimed at
 * bounds, dust and overflow. A recording is a series of blocks: the height, then each call as
 * `[signer, bytes, outcome]`, then a digest of the events and state, on which this chain and the real one agreed.
 */
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromHex } from '#protocol/bytes.ts'
import { decode } from '#protocol/chain/codec.ts'
import { fixture, PEOPLE, Sandbox } from '../testing/sandbox.ts'

test.each(readdirSync(new URL('../fixtures/calls', import.meta.url)))('%s has the real runtime’s outcomes', (file) => {
  const sandbox = new Sandbox()
  for (const [index, line] of fixture(`calls/${file}`).trim().split('\n').entries()) {
    const step = JSON.parse(line)
    if (step.block) sandbox.enter(step.block)
    else if (step.digest) expect(sandbox.digest(), `events and state before line ${index + 1}`).toBe(step.digest)
    else {
      const [signer, bytes, outcome] = step
      const call = decode(sandbox.spec.callCodec, fromHex(bytes))
      expect(sandbox.run(PEOPLE[signer].address, call) ?? 'ok', `${call.name} at line ${index + 1}`).toBe(outcome)
    }
  }
})
