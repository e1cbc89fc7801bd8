import type { KeyringPair } from '@polkadot/keyring/types'
import { blake2AsHex } from '@polkadot/util-crypto'
import { signRequest } from '#protocol/auth.ts'
import type { Call } from '#protocol/chain/call.ts'
import type { Receipt } from '#protocol/chain/sender.ts'
import type { AppConfig, DemoAccount } from '#protocol/config.ts'
import { sealEntropy } from '#protocol/wallet/cipher.ts'
import type { Chain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { PEOPLE, SIGN_INS, type Person } from '../people.ts'

export interface Network {
  chain: Chain
  accounts: (name: string) => Promise<{ key: KeyringPair; entropy: Uint8Array }>
  origin: string
  config: AppConfig
  storageEndpoint: string
}

export interface Member {
  id: bigint
  address: string
  send: (call: Call) => Promise<Receipt>
}

export type Community = Network & { members: Record<Person, Member> }

export async function post(
  url: string,
  body: object | FormData,
  headers: Record<string, string> = {},
): Promise<Response> {
  const content =
    body instanceof FormData
      ? { body, headers }
      : { body: JSON.stringify(body), headers: { ...headers, 'content-type': 'application/json' } }
  const response = await fetch(url, { method: 'POST', ...content })
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`)
  return response
}

async function register(
  { origin, config, accounts }: Network,
  handle: string,
  memberId: bigint,
  signIn: DemoAccount,
): Promise<void> {
  const { key, entropy } = await accounts(handle)
  const visit = await post(`${origin}${config.authApi}/anonymous-auth`, {})
  const action = {
    action: 'createAccount',
    email: signIn.email,
    memberId: String(memberId),
    encryptionArtifacts: await sealEntropy(entropy, signIn),
  } as const
  await post(`${origin}${config.authApi}/account`, signRequest(key, config.appName, Date.now(), action), {
    cookie: visit.headers.getSetCookie()[0]!.split(';')[0]!,
  })
}

/** The leads have been members since the first block; the others come through the faucet. */
export async function addMembers(network: Network): Promise<Community> {
  const { chain, origin, config } = network
  const members = {} as Record<Person, Member>
  for (const [person, profile] of Object.entries(PEOPLE) as [Person, (typeof PEOPLE)[Person]][]) {
    const { key } = await network.accounts(profile.handle)
    const findId = (): Promise<bigint | null> => chain.find('members.memberIdByHandleHash', blake2AsHex(profile.handle))
    if ((await findId()) === null) await post(`${origin}${config.faucetUrl}`, { account: key.address, ...profile })
    members[person] = { id: (await findId())!, address: key.address, send: (call) => chain.send(call, key) }
  }

  await waitForIndex(origin + config.contentApi, (await chain.finalised()).number)
  for (const [person, signIn] of Object.entries(SIGN_INS) as [Person, DemoAccount][]) {
    await register(network, PEOPLE[person].handle, members[person].id, signIn)
  }
  return { ...network, members }
}
