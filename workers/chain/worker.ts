import { expose, proxy } from 'comlink'
import type { AccountQueue } from '#protocol/chain/sender.ts'
import { turnOf } from '#protocol/chain/turn.ts'
import { createChain } from './chain.ts'
import { createLink } from './connection.ts'

const inTurn: AccountQueue = async (address, task) => navigator.locks.request(turnOf(address), task)

expose((url: string) => {
  const link = createLink(url, inTurn)
  // Connects ahead of need. A failure shows when the chain is really asked.
  link.once(() => {}).catch(() => {})
  return proxy(createChain(link))
})
