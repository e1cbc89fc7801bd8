import { createServer } from 'node:http'
import { isIP } from 'node:net'
import { Duplex, PassThrough } from 'node:stream'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createNodeClient, isPublicAddress, PrivateAddressError } from './node-client.ts'

const PUBLIC = '93.184.0.1'

/** Names resolve from the table, one answer after another. A connection is a pair of streams in memory: no socket opens. */
function fakeInternet(names: Record<string, string[][]>, allowPrivate = false) {
  const dialled: string[] = []
  const server = createServer((request, response) => {
    const location = new URL(request.url!, 'http://any').searchParams.get('to')
    response.writeHead(location ? 302 : 200, { connection: 'close', ...(location && { location }) })
    response.end(request.headers.host)
  })
  const client = createNodeClient({
    allowPrivate,
    resolve: async (name) => (names[name]?.shift() ?? []).map((address) => ({ address, family: isIP(address) })),
    dial: (addresses) => (_target, done) => {
      dialled.push(...addresses.map(({ address }) => address))
      const [up, down] = [new PassThrough(), new PassThrough()]
      server.emit('connection', Duplex.from({ readable: up, writable: down }))
      const socket = Object.assign(Duplex.from({ readable: down, writable: up }), { ref() {}, unref() {} })
      done(null, socket as never)
    },
  })
  onTestFinished(client.close)
  return { dialled, read: async (url: string) => (await client.fetch(url)).text() }
}

describe('requests to operators’ endpoints', () => {
  it('tells public addresses from all others', () => {
    const others = `0.0.0.0 127.0.0.1 127.9.9.9 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.0.1 100.64.0.1
      198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fd00::1 fec0::1 ff02::1 ::ffff:10.0.0.1
      ::ffff:7f00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: 2001::1 2001:db8::1 010.0.0.1 node.test`
    expect(others.split(/\s+/).filter(isPublicAddress)).toEqual([])
    expect([PUBLIC, '172.32.0.1', '2a00:1::1', `::ffff:${PUBLIC}`].every(isPublicAddress)).toBe(true)
  })

  it('reaches a public node at the address that it checked, under the node’s name', async () => {
    const { read, dialled } = fakeInternet({ 'node.test': [[PUBLIC]] })
    expect(await read('http://node.test/')).toBe('node.test')
    expect(dialled).toEqual([PUBLIC])
  })

  it.each(['inner.test', 'mixed.test', '10.0.0.1', '2130706433', '0x7f.1', '[::1]', '[::ffff:192.168.0.1]'])(
    'refuses %s, directly and behind a redirect',
    async (host) => {
      const { read, dialled } = fakeInternet({
        'node.test': [[PUBLIC]],
        'inner.test': [['169.254.0.1'], ['fe80::1']],
        'mixed.test': [
          [PUBLIC, '10.0.0.1'],
          ['::1', PUBLIC],
        ],
      })
      await expect(read(`http://${host}/`)).rejects.toThrow(PrivateAddressError)
      await expect(read(`http://node.test/?to=http://${host}/`)).rejects.toThrow(PrivateAddressError)
      expect(dialled).toEqual([PUBLIC])
    },
  )

  it('refuses a name that turns private the second time it is asked', async () => {
    const { read, dialled } = fakeInternet({ 'node.test': [[PUBLIC], ['127.0.0.1']] })
    expect(await read('http://node.test/')).toBe('node.test')
    await expect(read('http://node.test/')).rejects.toThrow('node.test is not a public address')
    expect(dialled).toEqual([PUBLIC])
  })

  it('lets the local network reach its own nodes', async () => {
    const { read, dialled } = fakeInternet({ 'node.test': [['127.0.0.1']] }, true)
    expect(await read('http://node.test/')).toBe('node.test')
    expect(dialled).toEqual(['127.0.0.1'])
  })
})
