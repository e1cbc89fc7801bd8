/** The gateway that the `directory` commands read, and the key and chain with which they write. */
import type { KeyringPair } from '@polkadot/keyring/types'
import { DEMO_LEADS } from '#mocks/demo/people.ts'
import type { AppConfig } from '#protocol/config.ts'
import type { Source } from '#protocol/directory/ledger.ts'
import type { Operation } from '#protocol/directory/messages.ts'
import type { Actor } from '#protocol/directory/model.ts'
import { remoteSource } from '#protocol/directory/remote.ts'
import { directoryCall, inBatches, remarkIdOf } from '#protocol/directory/sending.ts'
import { accountsOf } from '#server/local/accounts.ts'
import { SPARE_CONTENT_LEAD } from '#server/local/genesis.ts'
import { readManifest } from '#server/local/manifest.ts'
import { errorMessage, SetupError } from '#server/service/errors.ts'
import { queryGraphql, waitForIndex } from '#server/service/graphql.ts'
import { loadKey } from '#server/service/keys.ts'

export interface Flags {
  url: string
  graphql?: string
  chain?: string
  keyFile?: string
  data?: string
  dryRun?: true
}

export interface Gateway {
  url: string
  ask: <T>(query: string, variables: object) => Promise<T>
  source: Source
}

async function addressOf(app: string, key: 'contentApi' | 'chainUrl'): Promise<string> {
  const config = (await fetch(new URL('/config.json', app), { signal: AbortSignal.timeout(10_000) })
    .then((response) => response.json())
    .catch(() => null)) as AppConfig | null
  if (!config?.[key]) throw new SetupError(`No app answers at ${app}. Start one, or give --url.`)
  return new URL(config[key], app).href
}

const RECORDS =
  'query ($kind: DirectoryRecordKind!, $ids: [String!]!) { records: directoryRecords(kind: $kind, ids: $ids) }'

export async function openGateway(flags: Flags): Promise<Gateway> {
  const url = flags.graphql ?? (await addressOf(flags.url, 'contentApi'))
  const ask = <T>(query: string, variables: object): Promise<T> =>
    queryGraphql<T>(url, query, variables).catch((cause: unknown) => {
      throw new SetupError(`Cannot read the directory at ${url}: ${errorMessage(cause)}`, { cause })
    })
  return {
    url,
    ask,
    source: remoteSource(async (kind, ids) => (await ask<{ records: string[] }>(RECORDS, { kind, ids })).records),
  }
}

export async function keyOf({ keyFile, data }: Flags): Promise<KeyringPair | undefined> {
  const given = await loadKey('ACCOUNT_KEY', keyFile)
  if (data === undefined) return given
  const manifest = await readManifest(data)
  if (!manifest) throw new SetupError(`${data} is not the data folder of a local network.`)
  const { handle } = manifest.hasDemo ? DEMO_LEADS.contentWorkingGroup : SPARE_CONTENT_LEAD
  return (await accountsOf(manifest.secret)(handle)).key
}

const ROLES = `query ($address: String) {
  memberships(where: { controllerAccount_eq: $address }) { id }
  workers(where: { roleAccount_eq: $address, group: { id_eq: "contentWorkingGroup" }, isActive_eq: true }) { runtimeId isLead }
}`

export async function actorsOf({ ask }: Gateway, { address }: KeyringPair): Promise<Actor[]> {
  type Roles = { memberships: { id: string }[]; workers: { runtimeId: number; isLead: boolean }[] }
  const { memberships, workers } = await ask<Roles>(ROLES, { address })
  const actors = [
    ...memberships.map(({ id }): Actor => `member:${id}`),
    ...workers.map(({ runtimeId, isLead }): Actor => (isLead ? 'lead' : `curator:${runtimeId}`)),
  ]
  if (!actors.length) throw new SetupError(`${address} signs for no member, and has no role in the content group.`)
  return actors
}

const OUTCOME = 'query ($id: String!) { outcome: directoryRemarkById(id: $id) { refusal createdIds } }'

export async function sendAll(
  flags: Flags,
  gateway: Gateway,
  { key, actor }: { key: KeyringPair; actor: Actor },
  operations: Operation[],
): Promise<void> {
  const { connectChain } = await import('#server/service/chain.ts')
  const chain = await connectChain(flags.chain ?? (await addressOf(flags.url, 'chainUrl')).replace(/^http/, 'ws'))
  await inBatches(operations, async (batch, { length: done }) => {
    const stop = (reason: string): never => {
      throw new SetupError(`Stopped after ${done} of ${operations.length} operations. ${reason}`)
    }
    const receipt = await chain
      .send(directoryCall(actor, batch), key)
      .catch((error: unknown) => stop(errorMessage(error)))
    await waitForIndex(gateway.url, receipt.block.number)
    type Outcome = { outcome: { refusal: string | null; createdIds: string[] } }
    const { outcome } = await gateway.ask<Outcome>(OUTCOME, { id: remarkIdOf(receipt) })
    if (outcome.refusal) stop(outcome.refusal)
    console.log(`Saved ${done + batch.length} of ${operations.length} operations.`)
    return outcome.createdIds
  }).finally(() => chain.close())
}
