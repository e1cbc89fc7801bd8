import { blake2AsHex } from '@polkadot/util-crypto'
import type { Keypair } from '@polkadot/util-crypto/types'
import { toHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { eventId } from '#protocol/ids.ts'
import { MemberRemarked } from '#protocol/metadata/remarks.ts'
import type { Chain } from '#server/service/chain.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import type { Accounts } from './accounts.ts'
import { NODE_LEADS } from './genesis.ts'

const APPS = `query ($where: AppWhereInput) { apps(where: $where, limit: 1) { id } }`

/** The id of the app that gets the credit for what is published here. It is registered the first time it is asked for. */
export async function ownApp(
  chain: Chain,
  accounts: Accounts,
  graphqlUrl: string,
  { name, key }: { name: string; key: Keypair },
): Promise<string> {
  const authKey = toHex(key.publicKey)
  const { apps } = await queryGraphql<{ apps: { id: string }[] }>(graphqlUrl, APPS, { where: { authKey_eq: authKey } })
  if (apps[0]) return apps[0].id

  const { handle } = NODE_LEADS.storageWorkingGroup
  const memberId = await chain.read('members.memberIdByHandleHash', blake2AsHex(handle))
  const msg = MemberRemarked.encode({ createApp: { name, appMetadata: { authKey, platforms: ['web'] } } })
  const { block, events } = await chain.send(
    call('members.memberRemark', { memberId, msg, payment: null }),
    (await accounts(handle)).key,
  )
  return eventId(block.number, events.find((event) => event.name === 'members.MemberRemarked')!.index)
}
