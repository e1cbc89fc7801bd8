/** A network of its own, whose Apps group pays often and has a budget that nobody refills. */
import type { Page } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { call, eventsNamed, type Call } from '#protocol/chain/call.ts'
import { ENTROPY_BYTES } from '#protocol/wallet/key.ts'
import { randomBytes, sealEntropy } from '#protocol/wallet/cipher.ts'
import { phraseOf } from '#protocol/wallet/phrase.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser, newKey, signed } from '#server/testing/accounts.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { startNetwork } from './network.ts'
import { newcomer, signIn } from './steps.ts'

export const GROUP = 'appWorkingGroup'
export const REWARD_PERIOD = 60

function newPerson(handle: string) {
  const entropy = randomBytes(ENTROPY_BYTES)
  const phrase = phraseOf(entropy).join(' ')
  const key = keyFromUri(phrase)
  return { ...newcomer(handle), entropy, phrase, key, address: key.address, memberId: 0n }
}

export type Person = ReturnType<typeof newPerson>

function fileOf(content: object) {
  const path = join(scratchFolder(), 'settings.json')
  writeFileSync(path, JSON.stringify(content))
  return path
}

export async function startHiringNetwork() {
  await cryptoWaitReady()
  const [lead, bank] = [newPerson('lena'), newKey()]
  const genesis = {
    balances: [{ account: bank.address, joy: 1_000_000 }],
    groups: { [GROUP]: { lead: { handle: lead.handle, account: lead.address }, budget: 0, refillPeriod: 0 } },
  }
  const constants = { [GROUP]: { rewardPeriod: REWARD_PERIOD, minUnstakingPeriodLimit: 30 } }
  const network = await startNetwork(['--genesis', fileOf(genesis), '--constants', fileOf(constants)])
  const chain = await connectChain(`${network.url.replace('http', 'ws')}/chain`)
  const height = async () => (await chain.finalised()).number
  const caughtUp = async () => waitForIndex(`${network.url}/gateway/graphql`, await height())

  async function send(sent: Call, key = bank) {
    const receipt = await chain.send(sent, key)
    await caughtUp()
    return receipt
  }

  /** Gives a member a password account, as signing up would. */
  async function register(person: Person) {
    const { handle, email, key } = person
    const [{ id }] = (await ask(`{ memberships(where: { handle_eq: "${handle}" }) { id } }`)).memberships
    const browser = new Browser(`${network.url}/gateway`)
    const encryptionArtifacts = await sealEntropy(person.entropy, person)
    await browser.post('/anonymous-auth')
    await browser.post('/account', signed(key, { action: 'createAccount', email, memberId: id, encryptionArtifacts }))
    return { ...person, memberId: BigInt(id) }
  }

  const ask = async (query: string) =>
    (await new Browser(`${network.url}/gateway`).postJson('/graphql', { query })).body.data

  const events = []
  let blocksRead = 0

  return {
    url: network.url,
    chain,
    send,
    height,
    lead: await register(lead),

    /** With the faucet's gift: 2,000 JOY, of which 1,500 cannot be sent anywhere. */
    async member(handle: string) {
      const person = newPerson(handle)
      await new Browser(`${network.url}/gateway`).askFaucet({ account: person.address, handle })
      await caughtUp()
      return register(person)
    },

    async visit(newBrowser, person: Person) {
      const page: Page = await newBrowser('/signin', network.url)
      await signIn(page, person)
      return page
    },

    /** For the first opening after the lead's own, with nothing but @polkadot/api. */
    async applyByApi({ memberId, address: account, key }: Person, stake: bigint, description: string) {
      const { tx } = chain.api
      const accounts = { roleAccountId: account, rewardAccountId: account }
      const stakeParameters = { stake, stakingAccountId: account }
      const calls = [
        tx.members.addStakingAccountCandidate(memberId),
        tx.members.confirmStakingAccount(memberId, account),
        tx[GROUP].applyOnOpening({ memberId, openingId: 1, description, stakeParameters, ...accounts }),
      ]
      await tx.utility.batchAll(calls).signAndSend(key)
    },

    /** Each transaction seals a block. */
    async passBlocksTo(block: number) {
      while ((await height()) < block) await chain.send(call('system.remark', { remark: '0x' }), bank)
      await caughtUp()
    },

    /** The account's balance with all the fees that it has paid added back, and its locks by name. */
    async holdings(address: string) {
      for (const last = await height(); blocksRead < last;)
        events.push(...(await chain.eventsAt(await chain.rpc('chain_getBlockHash', ++blocksRead))))
      const fees = eventsNamed(events, 'transactionPayment.TransactionFeePaid').filter(({ who }) => who === address)
      const { free } = (await chain.read('system.account', address)).data
      const locks = await chain.read('balances.locks', address)
      return {
        beforeFees: fees.reduce((total, { actualFee }) => total + actualFee, free),
        free,
        locks: Object.fromEntries(locks.map(({ id, amount }) => [Buffer.from(id.slice(2), 'hex').toString(), amount])),
      }
    },

    async stop() {
      await chain.close()
      await network.stop()
    },
  }
}
