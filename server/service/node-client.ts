/**
 * Requests to endpoints that operators publish on chain. Those are strangers' input, and could name this machine or its
 * neighbours. The check stands where a connection is made, so it covers every redirect, and the connection goes to the
 * very addresses that were checked, so a name gains nothing by answering differently a second time.
 */
import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import { Agent, buildConnector, fetch, type Dispatcher, type RequestInit, type Response } from 'undici'

export class PrivateAddressError extends Error {
  override readonly name = 'PrivateAddressError'
}

export interface NodeClientOptions {
  /** For the local network, whose nodes are on this machine. */
  allowPrivate?: boolean
  /** The most connections to one node. */
  connections?: number
  resolve?: (hostname: string) => Promise<LookupAddress[]>
  dial?: (addresses: LookupAddress[]) => buildConnector.connector
}

export interface NodeClient {
  /** Rejects with `PrivateAddressError` itself, where `fetch` would hide it in a cause. */
  fetch: (url: string, init?: RequestInit) => Promise<Response>
  /** For undici's `request` and `stream`, which copy less than `fetch`. */
  dispatcher: Dispatcher
  close: () => Promise<void>
}

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

/** IPv6 forms that wrap an IPv4 address are judged by that address, or refused where a relay would unwrap it. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false
  const address = ipaddr.process(text)
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6))
}

const resolveName = (hostname: string): Promise<LookupAddress[]> => lookup(hostname, { all: true })

/** The name still serves for the `Host` header and the certificate. */
const dialOnly = (addresses: LookupAddress[]): buildConnector.connector =>
  buildConnector({ autoSelectFamily: true, lookup: (_hostname, _options, answer) => answer(null, addresses) })

export function createNodeClient(options: NodeClientOptions = {}): NodeClient {
  const { allowPrivate = false, connections, resolve = resolveName, dial = dialOnly } = options

  async function addressesOf(hostname: string): Promise<LookupAddress[]> {
    const family = isIP(hostname)
    const addresses = family ? [{ address: hostname, family }] : await resolve(hostname)
    if (addresses.length === 0) throw new Error(`${hostname} has no address`)
    if (!allowPrivate && !addresses.every(({ address }) => isPublicAddress(address)))
      throw new PrivateAddressError(`${hostname} is not a public address`)
    return addresses
  }

  const dispatcher = new Agent({
    connections,
    connect(target, done) {
      addressesOf(target.hostname)
        .then((addresses) => dial(addresses)(target, done))
        .catch((error: Error) => done(error, null))
    },
  })

  return {
    dispatcher,
    fetch: (url, init) =>
      fetch(url, { ...init, dispatcher }).catch((error: Error) => {
        throw error.cause instanceof PrivateAddressError ? error.cause : error
      }),
    close: () => dispatcher.destroy(),
  }
}
