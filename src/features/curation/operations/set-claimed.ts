import { refreshScreen } from '#client/graphql/apollo.ts'
import { Claim, Release } from '../desk-queries.ts'
import { refsOf, type ItemRef } from '../items.ts'
import { askGateway } from './ask-gateway.ts'

export async function setClaimed(refs: ItemRef[], isClaimed: boolean, { takeOver = false } = {}): Promise<void> {
  const items = refsOf(refs)
  await (isClaimed ? askGateway(Claim, { items, takeOver }) : askGateway(Release, { items }))
  await refreshScreen()
}
