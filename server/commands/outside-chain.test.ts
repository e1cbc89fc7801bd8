import { expect, onTestFinished, test } from 'vitest'
import { queryGraphql } from '#server/service/graphql.ts'
import { launch, launchUntilReady, scratchFolder } from '../testing/cli.ts'
import { startRelay } from '../testing/relay.ts'

async function started(args: string[], env?: Record<string, string>) {
  const command = await launchUntilReady([...args, '--port', '0'], env)
  onTestFinished(async () => void (await command.stop()))
  return command
}

const configOf = async (url: string) => (await fetch(`${url}/config.json`)).json()

const refusal = async (args: string[]) => {
  const { code, stderr } = await launch([...args, '--port', '0']).exited
  expect(code).toBe(1)
  return stderr
}

test('start sets up an unused outside chain, and a second site then follows that chain', async () => {
  const chain = await started(['chain', '--data', scratchFolder(), '--empty', '--instant', '--dev-rpc'])
  // Like Joystream's runtime, it has no Metadata API.
  const relay = await startRelay(chain.url.replace('http', 'ws'))
  onTestFinished(relay.close)
  relay.rewrite = (message) => message.replace(/"apis":\[.*?\]\]/, '"apis":[]')
  const chainUrl = relay.url
  const on = (folder: string) => ['start', '--chain', chainUrl, '--data', folder]
  const [first, second] = [scratchFolder(), scratchFolder()]
  const ROLES = '{ workers(where: { isLead_eq: true }) { group { id } } storageBuckets { id } }'

  const site = await started([...on(first), '--set-up', '--no-demo'])
  const roles = await queryGraphql(`${site.url}/gateway/graphql`, ROLES)
  expect(roles.workers).toContainEqual({ group: { id: 'contentWorkingGroup' } })
  expect(roles.storageBuckets).toHaveLength(2)
  expect(await configOf(site.url)).toMatchObject({ chainUrl, faucetUrl: '/gateway/faucet/register' })
  expect(await site.stop()).toMatchObject({ code: 0, stderr: '' })

  expect(await refusal([...on(second), '--set-up'])).toContain('needs an unused chain')
  expect(await refusal(['start', '--data', first])).toContain('was made with --chain and --set-up')

  const follower = await started(on(second))
  await expect.poll(() => queryGraphql(`${follower.url}/gateway/graphql`, ROLES), { timeout: 30_000 }).toEqual(roles)
  const config = await configOf(follower.url)
  expect(config).toMatchObject({ chainUrl, genesisHash: expect.stringMatching(/^0x/) })
  expect(config).not.toHaveProperty('faucetUrl')
  expect(follower.output.stdout).toContain('No STORAGE_KEY is set')
}, 180_000)
