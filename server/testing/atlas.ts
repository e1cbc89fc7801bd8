/** Atlas's sign-up, request by request, with the artifacts that its own code made for a wallet vector. */
import { toHex } from '#protocol/bytes.ts'
import type wallet from '#protocol/fixtures/wallet.json'
import { waitForIndex } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser } from './accounts.ts'

/** Does nothing if the vector's account is there already. */
export async function registerAsAtlas(gatewayUrl: string, vector: (typeof wallet.cases)[number]) {
  const { email, mnemonic, lookupId, cipherIv, encryptedSeed } = vector
  const [browser, key] = [new Browser(gatewayUrl), keyFromUri(mnemonic)]
  const handle = `atlas_${lookupId.slice(0, 6)}`
  if ((await browser.get('/artifacts', { id: lookupId, email })).status === 200) return { handle }

  await browser.post('/anonymous-auth')
  const { body: gift } = await browser.askFaucet({ account: key.address, handle })
  await waitForIndex(`${gatewayUrl}/graphql`, gift.block)
  const payload = {
    action: 'createAccount',
    gatewayName: 'Gleev',
    memberId: String(gift.memberId),
    joystreamAccountId: key.address,
    timestamp: Date.now() - 30_000,
    email,
    encryptionArtifacts: { id: lookupId, encryptedSeed, cipherIv },
  }
  const { status, body } = await browser.post('/account', {
    payload,
    signature: toHex(key.sign(JSON.stringify(payload))),
  })
  if (status !== 200) throw new Error(`The gateway answered ${status}: ${body.message}`)
  return { handle }
}
