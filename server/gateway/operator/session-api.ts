import { forbidden, type Context } from '../graphql/context.ts'
import { audit } from './audit.ts'
import { isOperatorSecret, makeOperator, OPERATOR_SESSION_HOURS } from './secret.ts'

const typeDefs = /* GraphQL */ `
  extend type Query {
    "The caller’s roles and permissions."
    ownRights: [Right!]! @access(to: ANYONE)
  }

  extend type Mutation {
    "Makes the session the operator’s for ${OPERATOR_SESSION_HOURS} hours. A member stays signed in."
    startOperatorSession(secret: String!): Boolean! @access(to: SESSION)
    endOperatorSession: Boolean! @access(to: OPERATOR)
  }
`

const Mutation = {
  async startOperatorSession(_: unknown, { secret }: { secret: string }, context: Context) {
    const { db, account, sessionIdHash, operatorSecretHash } = context
    if (!isOperatorSecret(secret, operatorSecretHash)) throw forbidden('That is not this gateway’s operator secret')
    await makeOperator(db, sessionIdHash!, operatorSecretHash)
    await audit(db, { isOperator: true, memberId: account?.membershipId }, 'startOperatorSession')
    return true
  },

  async endOperatorSession(_: unknown, __: unknown, { db, sessionIdHash }: Context) {
    await db.deleteFrom('operatorSession').where('sessionIdHash', '=', sessionIdHash).execute()
    return true
  },
}

const Query = { ownRights: (_: unknown, __: unknown, { rights }: Context) => [...rights] }

export const operatorSessionApi = { typeDefs, resolvers: { Query, Mutation } }
