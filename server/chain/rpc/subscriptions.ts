import { toHex } from '#protocol/bytes.ts'
import type { ChainNode } from '../node.ts'
import type { Status } from '../pool.ts'
import type { Changes } from '../runtime/overlay.ts'
import type { Block } from '../store.ts'
import { headerJson, readAll } from './methods.ts'
import { hex, keys, withParams, type Notify, type Subscription } from './params.ts'

const isFinal = (status: Status): boolean =>
  typeof status === 'object' ? !('inBlock' in status) : status === 'invalid' || status === 'dropped'

export function createSubscriptions(node: ChainNode): Record<string, Subscription> {
  const heads = (event: 'head' | 'finalised', notification: string, unsubscribe: string): Subscription => ({
    notification,
    unsubscribe,
    start(_params, notify) {
      const send = ({ header }: Block): void => notify(headerJson(header))
      send(node[event])
      node.on(event, send)
      return () => node.off(event, send)
    },
  })

  return {
    chain_subscribeNewHead: heads('head', 'chain_newHead', 'chain_unsubscribeNewHead'),
    chain_subscribeNewHeads: heads('head', 'chain_newHead', 'chain_unsubscribeNewHeads'),
    chain_subscribeAllHeads: heads('head', 'chain_allHead', 'chain_unsubscribeAllHeads'),
    chain_subscribeFinalizedHeads: heads('finalised', 'chain_finalizedHead', 'chain_unsubscribeFinalizedHeads'),

    state_subscribeRuntimeVersion: {
      notification: 'state_runtimeVersion',
      unsubscribe: 'state_unsubscribeRuntimeVersion',
      start(_params, notify) {
        notify(node.spec.constants.system.version)
        return () => {}
      },
    },

    state_subscribeStorage: {
      notification: 'state_storage',
      unsubscribe: 'state_unsubscribeStorage',
      start: withParams([keys], ([watched], notify: Notify) => {
        const distinct = [...new Set(watched)]
        function onChanges(all: Changes): void {
          const changes = distinct.flatMap((key) => {
            const value = all.get(key)
            return value === undefined ? [] : [[key, value && toHex(value)]]
          })
          if (changes.length) notify({ block: node.head.hash, changes })
        }
        notify({ block: node.head.hash, changes: readAll(node.store.latest, watched) })
        node.on('storage', onChanges)
        return () => node.off('storage', onChanges)
      }),
    },

    author_submitAndWatchExtrinsic: {
      notification: 'author_extrinsicUpdate',
      unsubscribe: 'author_unwatchExtrinsic',
      start: withParams([hex], ([bytes], notify: Notify) => {
        node.submit(bytes, (status) => notify(status, { isLast: isFinal(status) }))
        return () => {}
      }),
    },
  }
}
