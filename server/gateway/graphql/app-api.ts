import { ed25519Sign } from '@polkadot/util-crypto'
import { GraphQLError } from 'graphql'
import { commitmentTo, type Creation } from '#protocol/app-action.ts'
import { toHex } from '#protocol/bytes.ts'
import type { Context } from './context.ts'
import { badInput } from './limits.ts'

const typeDefs = /* GraphQL */ `
  enum AppActionActionType {
    CREATE_VIDEO
    CREATE_CHANNEL
  }

  type GeneratedSignature {
    signature: String!
  }

  extend type Mutation {
    "Signs a new channel or video as made with this gateway’s app. Bytes are in hex, with 0x."
    signAppActionCommitment(
      actionType: AppActionActionType!
      creatorId: String!
      nonce: Float!
      assets: String!
      rawAction: String!
    ): GeneratedSignature! @access(to: ACCOUNT)
  }
`

const isHex = (text: string): boolean => /^0x[\da-f]*$/.test(text) && text.length % 2 === 0

function signAppActionCommitment(_: unknown, creation: Creation, context: Context): { signature: string } {
  if (!context.appKey) throw new GraphQLError('This gateway has no app key')
  if (![creation.assets, creation.rawAction].every(isHex))
    throw badInput('assets and rawAction take lower-case hex, with 0x')
  return { signature: toHex(ed25519Sign(commitmentTo(creation), context.appKey)) }
}

export const appApi = { typeDefs, resolvers: { Mutation: { signAppActionCommitment } } }
