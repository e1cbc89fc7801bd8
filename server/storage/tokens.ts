import { randomBytes } from 'node:crypto'
import { signatureVerify } from '@polkadot/util-crypto'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { parseAddress } from '#protocol/address.ts'
import { bytesToSign } from '#protocol/auth.ts'
import type { BagId } from '#protocol/chain/pallets/storage-types.ts'
import { formatBagId } from '#protocol/ids.ts'
import { TOKEN_HEADER } from '#protocol/upload-token.ts'
import type { Chain } from '#server/service/chain.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import type { Upload } from './shelves.ts'
import { toBagId } from './upload.ts'

const LIFETIME_MS = 60_000
const id = z.int().nonnegative()

export const tokenRequest = z.object({
  data: z.object({
    memberId: id.optional().describe('A member who may add files to the bag'),
    workerId: id.optional().describe('Or else a storage worker, who may upload to any bag'),
    accountId: z.string().max(60).describe('The member’s controller account, or the worker’s role account'),
    dataObjectId: id,
    storageBucketId: id,
    bagId: z.string().max(100),
  }),
  signature: z.string().max(200).describe('Of the JSON of `data`, with its keys in the order in which they are sent'),
})

function isSignedBy(address: string, signature: string, message: Uint8Array): boolean {
  try {
    return signatureVerify(message, signature, address).isValid
  } catch {
    return false
  }
}

/** A channel's owner and collaborators, or the curators of the group that owns it, and their lead. */
async function membersOf(chain: Chain, bagId: BagId): Promise<(bigint | undefined)[]> {
  if ('Static' in bagId) return []
  if ('Member' in bagId.Dynamic) return [bagId.Dynamic.Member]
  const channel = await chain.find('content.channelById', bagId.Dynamic.Channel)
  if (!channel) return []
  const { owner, collaborators } = channel
  if ('Member' in owner) return [owner.Member, ...collaborators.keys()]

  const { curators } = await chain.read('content.curatorGroupById', owner.CuratorGroup)
  const workerIds = [...curators.keys(), await chain.read('contentWorkingGroup.currentLead')]
  const workers = await Promise.all(
    workerIds.flatMap((workerId) => (workerId === null ? [] : chain.find('contentWorkingGroup.workerById', workerId))),
  )
  return [...workers.map((worker) => worker?.memberId), ...collaborators.keys()]
}

async function ensureEntitled(chain: Chain, claim: z.infer<typeof tokenRequest>['data'], bagId: BagId): Promise<void> {
  const { memberId, workerId } = claim
  const address = parseAddress(claim.accountId)
  if (workerId !== undefined) {
    const worker = await chain.find('storageWorkingGroup.workerById', BigInt(workerId))
    if (worker?.roleAccountId !== address)
      throw new HttpError(401, `This is not the role account of storage worker ${workerId}`)
  } else if (memberId !== undefined) {
    const member = await chain.find('members.membershipById', BigInt(memberId))
    if (member?.controllerAccount !== address)
      throw new HttpError(401, `This is not the controller account of member ${memberId}`)
    if (!(await membersOf(chain, bagId)).includes(BigInt(memberId)))
      throw new HttpError(403, `Member ${memberId} may not add files to the bag ${formatBagId(bagId)}`)
  } else throw new HttpError(400, 'data needs a memberId or a workerId')
}

const subjectOf = ({ objectId, bucketId, bagId }: Upload): string => `${objectId} ${bucketId} ${formatBagId(bagId)}`

/** Each token opens one upload of one object. They live in memory, so no restart can revive a used one. */
export class Tokens {
  readonly #chain: Chain
  readonly #unused = new LRUCache<string, string>({ max: 10_000, ttl: LIFETIME_MS })

  constructor(chain: Chain) {
    this.#chain = chain
  }

  async issue(body: unknown): Promise<string> {
    const { data, signature } = parse(tokenRequest, body)
    const bagId = toBagId(data.bagId)
    // Parsing reorders and drops keys, and the signature is over them as they were sent.
    if (!isSignedBy(data.accountId, signature, bytesToSign((body as { data: object }).data)))
      throw new HttpError(401, 'The signature is not that of accountId')
    await ensureEntitled(this.#chain, data, bagId)
    const token = randomBytes(32).toString('base64url')
    this.#unused.set(
      token,
      subjectOf({ objectId: BigInt(data.dataObjectId), bucketId: BigInt(data.storageBucketId), bagId }),
    )
    return token
  }

  spend(token: unknown, upload: Upload): void {
    if (typeof token !== 'string')
      throw new HttpError(401, `This node wants a token from api/v1/authToken in the header ${TOKEN_HEADER}`)
    const subject = this.#unused.get(token)
    this.#unused.delete(token)
    if (!subject) throw new HttpError(401, 'The upload token has been used, or has expired')
    if (subject !== subjectOf(upload)) throw new HttpError(401, 'The upload token is for another object')
  }
}
