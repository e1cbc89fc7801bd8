import { AccountError } from '#protocol/account-error.ts'
import type { Hex } from '#protocol/bytes.ts'

const TIMEOUT_MS = 15_000

/** The hash of the chain's first block, which every signature covers. The wallet asks the node itself. */
export async function fetchGenesisHash(chainUrl: string): Promise<Hex> {
  const socket = new WebSocket(chainUrl)
  const answer = await new Promise<string | null>((resolve) => {
    socket.onopen = () =>
      socket.send(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'chain_getBlockHash', params: [0] }))
    socket.onmessage = ({ data }) => resolve(String(data))
    socket.onerror = socket.onclose = () => resolve(null)
    AbortSignal.timeout(TIMEOUT_MS).onabort = () => resolve(null)
  })
  socket.close()
  const hash = answer && (JSON.parse(answer) as { result?: Hex }).result
  if (!hash) throw new AccountError('ChainUnreachable')
  return hash
}
