/** Some storage nodes take a file only with a token, which they give for the member's signature. */
import { nodeUrl } from '#protocol/nodes.ts'
import { signUploadClaim, TOKEN_HEADER, type TokenRequest, type UploadClaim } from '#protocol/upload-token.ts'
import { t } from '#ui/text.ts'
import { AppError, isCancelled } from '../errors.ts'
import { currentMember, useSession } from '../session.ts'
import { withSession } from '../with-session.ts'
import { wallet } from '../workers.ts'
import type { StorageNode } from './nodes.ts'
import type { PaidObject } from './state.ts'
import { failureOf, interrupted, type Attempt } from './transports.ts'

/** A token opens one attempt, but a signature gets any number of tokens. So an extension asks once for each file. */
const signed = new Map<string, TokenRequest>()

async function sign(claim: UploadClaim): Promise<TokenRequest> {
  const { extension } = useSession.getState()
  if (!extension) return withSession(async () => (await wallet.open()).signUploadClaim(claim))
  const { requestSigner } = await import('../extension.ts')
  return signUploadClaim(requestSigner({ extension, address: currentMember().address }), claim)
}

async function fetchToken({ endpoint }: StorageNode, request: TokenRequest, signal: AbortSignal): Promise<string> {
  const response = await fetch(nodeUrl(endpoint, 'authToken')!, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
    signal,
  }).catch(() => Promise.reject(interrupted()))
  const { token, message } = (await response.json().catch(() => ({}))) as { token?: unknown; message?: unknown }
  if (typeof token === 'string') return token
  throw failureOf(response.status, typeof message === 'string' ? message : '') ?? interrupted()
}

/** Signs if the node wants it, which may take the member a while. The result gets the headers that open an upload. */
export async function authorise(
  node: StorageNode,
  { objectId, bagId }: PaidObject,
): Promise<Attempt['openingHeaders']> {
  if (!node.needsToken) return () => Promise.resolve({})
  const ids = { memberId: Number(currentMember().id), dataObjectId: Number(objectId) }
  const claim = { ...ids, storageBucketId: Number(node.bucketId), bagId }
  const key = JSON.stringify(claim)
  const request =
    signed.get(key) ??
    (await sign(claim).catch((error: unknown) => {
      if (!isCancelled(error)) throw error
      throw new AppError('UploadRefused', t`The storage node takes the file only with your signature, which is free.`)
    }))
  signed.set(key, request)
  return async (signal) => ({ [TOKEN_HEADER]: await fetchToken(node, request, signal) })
}
