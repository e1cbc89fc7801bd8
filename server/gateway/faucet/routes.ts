import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { answerErrors, parse } from '#server/service/http.ts'
import { createQueues } from '#server/service/queues.ts'
import type { Faucet } from './faucet.ts'
import { Throttle } from './throttle.ts'

/** The faucet pays for these bytes, so they are kept few. */
const optionalText = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .nullish()
    .transform((text) => text || undefined)

const newcomer = z.object({
  account: z.string().max(100).default(''),
  handle: z.string().default(''),
  name: optionalText(100),
  about: optionalText(1000),
  avatar: optionalText(500),
})

/** How many gifts the faucet must be able to afford to call itself healthy. */
const RESERVE = 5

export function faucetRoutes(
  app: FastifyInstance,
  { faucet, throttled }: { faucet: Faucet; throttled: boolean },
): void {
  const throttle = throttled ? new Throttle() : null
  const inTurn = createQueues()
  answerErrors(app, (error, status) => ({
    error: status === 500 && error.includes(' ') ? 'InternalServerError' : error,
  }))

  app.post('/register', (request) => {
    const body = parse(newcomer, request.body)
    return inTurn('register', async () => {
      await faucet.check(body)
      throttle?.check(request.ip)
      const gift = await faucet.gift(body)
      throttle?.record(request.ip)
      return gift
    })
  })

  app.get('/status', async (_request, reply) => {
    const isSynced = faucet.isConnected
    const hasEnoughFunds = isSynced && (await faucet.canAfford(RESERVE))
    const message = hasEnoughFunds
      ? 'The faucet is ready.'
      : isSynced
        ? 'The faucet is low on funds.'
        : 'The chain does not answer.'
    return reply
      .status(hasEnoughFunds ? 200 : 503)
      .send({ isSynced, hasEnoughFunds, message, limit: throttle?.left ?? null })
  })

  app.get('/ip', (request) => request.ip)
}
