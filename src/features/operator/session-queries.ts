import { graphql } from '#client/graphql/graphql.ts'

export const OwnRights = graphql(`
  query OwnRights @gateway {
    ownRights
  }
`)

export const StartOperatorSession = graphql(`
  mutation StartOperatorSession($secret: String!) @gateway {
    startOperatorSession(secret: $secret)
  }
`)

export const EndOperatorSession = graphql(`
  mutation EndOperatorSession @gateway {
    endOperatorSession
  }
`)
