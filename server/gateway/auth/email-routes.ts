import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { hasEmail } from './accounts.ts'
import { confirmEmail, mailConfirmationLink } from './confirmation.ts'
import { OK, text, type AuthServices } from './route-kit.ts'

export function emailRoutes(app: FastifyInstance, services: AuthServices): void {
  app.post('/request-email-confirmation-token', async (request) => {
    const { email } = parse(z.object({ email: z.string().trim().pipe(text(255)) }), request.body)
    const account = await services.db.selectFrom('account').selectAll().where(hasEmail(email)).executeTakeFirst()
    if (!account) throw new HttpError(404, 'Account not found')
    if (account.isEmailConfirmed) throw new HttpError(400, AUTH_MESSAGES.emailConfirmed)
    await mailConfirmationLink(services, account, request.log)
    return OK
  })

  app.post('/confirm-email', async (request) => {
    await confirmEmail(services, parse(z.object({ token: z.string().trim() }), request.body).token)
    return OK
  })
}
