import type { FastifyInstance } from 'fastify'
import { programRoutes } from '../programs/tokens.ts'
import { accountRoutes } from './account-routes.ts'
import { emailRoutes } from './email-routes.ts'
import { checkRequestForm, limitRates, refuseForeignOrigins } from './guards.ts'
import { interactionRoutes } from './interaction-routes.ts'
import { loginRoutes } from './login-routes.ts'
import type { AuthServices } from './route-kit.ts'
import { sessionRoutes } from './session-routes.ts'
import { signUpRoutes } from './sign-up-routes.ts'

/** Orion's auth API, and our additions to it. Register it under `/api/v1`. */
export function authRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, settings } = services
  // Origins come first, so that a foreign page cannot use up its visitor's limits.
  refuseForeignOrigins(app, settings)
  if (settings.rateLimits) limitRates(app, db, settings.rateLimits)
  checkRequestForm(app)
  for (const routes of [
    loginRoutes,
    signUpRoutes,
    sessionRoutes,
    accountRoutes,
    emailRoutes,
    interactionRoutes,
    programRoutes,
  ])
    routes(app, services)
}
