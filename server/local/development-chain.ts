/** Gives an unused outside chain what a local one has in its first block. It needs the `dev_*` methods. */
import type { KeyringPair } from '@polkadot/keyring/types'
import { blake2AsHex } from '@polkadot/util-crypto'
import type { Address } from '#protocol/address.ts'
import { toHex, type Hex } from '#protocol/bytes.ts'
import { atomically, call, splitName, type Call } from '#protocol/chain/call.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { appointment, createMember, LEAD_FUNDS, startingValues } from '#server/chain/beginning.ts'
import type { Genesis } from '#server/chain/genesis.ts'
import { CONTENT_TREASURY, STORAGE_TREASURY } from '#server/chain/pallets/bonds.ts'
import type { Chain } from '#server/service/chain.ts'
import { SetupError } from '#server/service/errors.ts'

type Entry = [name: string, value: unknown, ...keys: unknown[]]

async function write({ api, rpc }: Chain, entries: Entry[]): Promise<void> {
  const pairs = entries.map(([name, value, ...keys]): [string, Hex] => {
    const [pallet, item] = splitName(name)
    const { key, creator } = api.query[pallet]![item]!
    const { type } = creator.meta
    const lookupType = api.registry.createLookupType(type.isPlain ? type.asPlain : type.asMap.value)
    return [key(...keys), toHex(api.registry.createType(lookupType, value).toU8a())]
  })
  await rpc('dev_setStorage', pairs)
}

/** The real runtime has no sudo. Its proposals engine runs as root whatever it finds approved and due. */
async function sendAsRoot(chain: Chain, calls: Call[]): Promise<void> {
  const code = chain.encode(atomically(calls))
  if (!chain.api.query.proposalsEngine) return chain.rpc('dev_sendAsRoot', code)
  const before = await chain.finalised()
  await write(chain, [
    ['proposalsEngine.proposals', { status: { PendingExecution: 0 } }, 1],
    ['proposalsEngine.dispatchableCallCode', code, 1],
    ['proposalsEngine.activeProposalCount', 1],
  ])
  await chain.rpc('dev_newBlock', { count: 1 })
  // Chopsticks reports success also when it could not make the block.
  if ((await chain.finalised()).number === before.number)
    throw new SetupError('The chain made no block. Its own log should say why.')
}

async function fund(chain: Chain, balances: [Address, bigint][]): Promise<void> {
  const issued = balances.reduce((sum, [, free]) => sum + free, await chain.read('balances.totalIssuance'))
  await write(chain, [
    ['balances.totalIssuance', issued],
    ...balances.map(([account, free]): Entry => ['system.account', { providers: 1, data: { free } }, account]),
  ])
}

export async function ensureUnused(chain: Chain): Promise<void> {
  const { methods } = await chain.rpc<{ methods: string[] }>('rpc_methods')
  if (!methods.includes('dev_setStorage'))
    throw new SetupError('--set-up needs a development chain, and this one has no dev_setStorage.')
  if (await chain.read('members.nextMemberId'))
    throw new SetupError('--set-up needs an unused chain, and this one has members. Start it afresh.')
}

export async function setUpChain(
  chain: Chain,
  { balances, groups, leadRemarks = {} }: Genesis,
  keyOf: (handle: string) => Promise<KeyringPair>,
): Promise<void> {
  const leads = GROUPS.flatMap((group) => (groups[group]?.lead ? { group, lead: groups[group].lead } : []))
  const values = startingValues({
    defaultMembershipPrice: chain.constant('members.defaultMembershipPrice'),
    defaultInitialInvitationBalance: chain.constant('members.defaultInitialInvitationBalance'),
  })
  const minimum = chain.constant('balances.existentialDeposit')
  // Without a time, Chopsticks reads the clock twice for the first block, and fails if a new slot began in between.
  if (!(await chain.read('timestamp.now'))) await write(chain, [['timestamp.now', Date.now()]])
  await write(chain, Object.entries(values))
  await fund(chain, [
    ...balances.map(({ account, joy }): [Address, bigint] => [account, joy]),
    ...leads.map(({ lead }): [Address, bigint] => [lead.account, LEAD_FUNDS]),
    [CONTENT_TREASURY, minimum],
    [STORAGE_TREASURY, minimum],
  ])
  await sendAsRoot(chain, [
    ...leads.map(({ lead }) => createMember(lead)),
    ...GROUPS.map((group) => call(`${group}.setBudget`, { newBudget: groups[group]?.budget ?? 0n })),
  ])

  const steps = await Promise.all(
    leads.map(async ({ group, lead }) => {
      const memberId = await chain.read('members.memberIdByHandleHash', blake2AsHex(lead.handle))
      const terms = {
        minimumApplicationStake: chain.constant(`${group}.minimumApplicationStake`),
        minUnstakingPeriodLimit: chain.constant(`${group}.minUnstakingPeriodLimit`),
      }
      return { group, key: await keyOf(lead.handle), ...appointment(group, { ...lead, memberId }, terms) }
    }),
  )
  await sendAsRoot(
    chain,
    steps.map(({ open }) => open),
  )
  for (const { key, offerStake, confirmStake, apply } of steps)
    await chain.send(atomically([offerStake, confirmStake, apply]), key)
  await sendAsRoot(
    chain,
    steps.map(({ fill }) => fill),
  )
  for (const { group, key } of steps) {
    const msg = leadRemarks[group]
    if (msg) await chain.send(call(`${group}.leadRemark`, { msg }), key)
  }
}
