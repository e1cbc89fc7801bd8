import { u8aWrapBytes } from '@polkadot/util'
import { sr25519Verify } from '@polkadot/wasm-crypto'
import { z } from 'zod'
import { parseAddress, toPublicKey } from '#protocol/address.ts'
import { AUTH_MESSAGES, bytesToSign } from '#protocol/auth.ts'
import { fromHex } from '#protocol/bytes.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import type { AuthServices } from './route-kit.ts'
import { hashOf } from './secrets.ts'

/** Atlas signs up under this name, whichever gateway it is set to use. */
const ATLAS_SIGN_UP_NAME = 'Gleev'

const envelope = z.object({
  signature: z.string(),
  payload: z.object({
    joystreamAccountId: z
      .string()
      .max(50)
      .refine((text) => parseAddress(text) === text, 'Not a Joystream address'),
    gatewayName: z.string(),
    timestamp: z.number(),
    action: z.string(),
  }),
})

/** Extensions sign text between `<Bytes>` tags; a wallet of our own signs it bare. */
function isSignedBy(address: string, signature: string, message: Uint8Array): boolean {
  // An extension may put sr25519's type byte in front.
  if (!/^0x(01)?[0-9a-f]{128}$/i.test(signature)) return false
  try {
    return [message, u8aWrapBytes(message)].some((bytes) =>
      sr25519Verify(fromHex(signature).slice(-64), bytes, toPublicKey(address)),
    )
  } catch {
    return false
  }
}

/** Checks a `{ payload, signature }` body, and returns the signer's address with the action's own fields. */
export async function acceptSignedRequest<T>(
  { db, settings: { appName, clockToleranceSeconds } }: AuthServices,
  body: unknown,
  action: z.ZodType<T>,
): Promise<T & { address: string }> {
  const { signature, payload } = parse(envelope, body)
  const fields = parse(z.object({ payload: action }), body).payload
  // Parsing reorders and drops keys, and the signature is over them as they were sent.
  const signed = bytesToSign((body as { payload: object }).payload)
  if (!isSignedBy(payload.joystreamAccountId, signature, signed))
    throw new HttpError(400, AUTH_MESSAGES.invalidSignature)

  const isAtlasSignUp = payload.action === 'createAccount' && payload.gatewayName === ATLAS_SIGN_UP_NAME
  if (payload.gatewayName !== appName && !isAtlasSignUp)
    throw new HttpError(400, 'Payload gatewayName does not match the app name.')
  const age = (Date.now() - payload.timestamp) / 1000
  if (Math.abs(age) > clockToleranceSeconds) {
    const bound =
      age > 0 ? `older than ${clockToleranceSeconds} seconds` : `over ${clockToleranceSeconds} seconds in the future`
    throw new HttpError(400, `Payload timestamp cannot be ${bound}. The gateway’s time is ${new Date().toISOString()}.`)
  }

  // The payload is what is remembered: sr25519 has many valid signatures for one message.
  const isFirstUse = await db
    .insertInto('spentRequest')
    .values({
      hash: hashOf(new TextDecoder().decode(signed)),
      signedAt: new Date(payload.timestamp),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('hash')
    .executeTakeFirst()
  if (!isFirstUse) throw new HttpError(400, 'This signed request has been used before. Sign a new one.')
  return { ...fields, address: payload.joystreamAccountId }
}
