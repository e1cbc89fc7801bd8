import type { FastifyInstance } from 'fastify'
import { parse } from '#server/service/http.ts'
import { createQueues } from '#server/service/queues.ts'
import type { OpenDatabase } from '../db/open.ts'
import { callerOf, createLimiter } from '../rate-limits.ts'
import type { GatewaySettings } from '../settings.ts'
import { hasBypassKey } from './bypass.ts'
import { verifyCaptcha } from './captcha.ts'
import type { Faucet, Gift } from './faucet.ts'
import { newcomer } from './newcomer.ts'
import { Refusal } from './refusal.ts'
import { Throttle } from './throttle.ts'

/** How many gifts the faucet must be able to afford to call itself healthy. */
const RESERVE = 5
/** Each gift takes a block, so a longer line would outlast its callers' patience. */
const MAX_WAITING = 20

function answerRefusals(app: FastifyInstance): void {
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    const status = error.statusCode ?? 500
    if (status >= 500) request.log.error({ err: error }, 'The faucet cannot give a membership')
    reply.status(status)
    if (error instanceof Refusal) return { error: error.message, ...error.details }
    return status < 500 ? { error: 'InvalidRequest', reason: error.message } : { error: 'InternalServerError' }
  })
}

export function faucetRoutes(
  app: FastifyInstance,
  { db, faucet, settings }: { db: OpenDatabase; faucet: Faucet; settings: GatewaySettings },
): void {
  const { captcha, faucetBypassKey, faucetLimits, rateLimits } = settings
  const throttle = faucetLimits ? new Throttle(db, faucetLimits) : null
  const isWithinLimit = rateLimits ? createLimiter(db, 'POST /register', rateLimits['POST /register']) : null
  const inTurn = createQueues()
  let waiting = 0
  answerRefusals(app)

  app.post('/register', async (request, reply) => {
    if (!faucet.isConnected) throw new Refusal(500, 'NodeNotReady')
    const isTrusted = await hasBypassKey(db, faucetBypassKey, request)
    if (!isTrusted && isWithinLimit && !(await isWithinLimit(reply))) throw new Refusal(429, 'TooManyRequests')
    const body = parse(newcomer, request.body)
    if (!isTrusted && captcha) await verifyCaptcha(captcha, body.captchaToken ?? undefined)
    if (!isTrusted && waiting >= MAX_WAITING) throw new Refusal(429, 'TooManyRequests')

    const caller = callerOf(request)
    const limits = isTrusted ? null : throttle
    waiting++
    async function give(): Promise<Gift> {
      await faucet.check(body)
      await limits?.check(caller)
      const gift = await faucet.gift(body)
      await limits?.record(caller)
      return gift
    }
    // All processes sign with one key, and share the allowance. Only the head of each one's line waits for the lock.
    return inTurn('register', () => db.exclusively('faucet', give)).finally(() => waiting--)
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
      .send({ isSynced, hasEnoughFunds, message, limit: (await throttle?.left()) ?? null })
  })

  app.get('/ip', (request) => request.ip)
}
