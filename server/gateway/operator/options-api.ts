import { LOOK_LIMITS, type Look } from '#protocol/look.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureBetween } from '../graphql/limits.ts'
import { NO_CATEGORY, unsupportedCategoryIds } from './categories.ts'
import { webUrlOf } from './input.ts'
import { readOptions, setOption } from './options.ts'

const MAX_VIEW_INTERVAL_SECONDS = 30 * 24 * 3600

const typeDefs = /* GraphQL */ `
  type KillSwitch {
    isKilled: Boolean!
  }

  type VideoViewPerUserTimeLimit {
    limitInSeconds: Int!
  }

  "Null leaves a part as the app is built."
  type AppLook {
    name: String
    "As #rrggbb."
    accent: String
    logoUrl: String
  }

  type GatewayOptions {
    look: AppLook!
    isKilled: Boolean!
    viewIntervalSeconds: Int!
    supportNewCategories: Boolean!
    supportNoCategoryVideos: Boolean!
  }

  extend type Query {
    "While it is on, apps show a notice of maintenance. The API goes on answering."
    getKillSwitch: KillSwitch! @access(to: ANYONE)
    gatewayOptions: GatewayOptions! @access(to: ANYONE)
  }

  extend type Mutation {
    setKillSwitch(isKilled: Boolean!): KillSwitch! @access(to: SET_KILL_SWITCH)
    "How soon a visitor’s next view of a video counts again."
    setVideoViewPerUserTimeLimit(limitInSeconds: Int!): VideoViewPerUserTimeLimit!
      @access(to: SET_VIDEO_VIEW_PER_USER_TIME_LIMIT)
    "Replaces the whole look."
    setAppLook(name: String, accent: String, logoUrl: String): AppLook! @access(to: SET_APP_CONFIGS)
  }
`

function lookOf(given: Partial<Look>): Look {
  const [name, accent] = [given.name?.trim() || null, given.accent?.trim().toLowerCase() || null]
  if (name && (name.length > LOOK_LIMITS.nameLength || /[\p{Cc}\p{Surrogate}]/u.test(name)))
    throw badInput(`A name is one line of at most ${LOOK_LIMITS.nameLength} characters`)
  if (accent && !LOOK_LIMITS.accent.test(accent)) throw badInput('accent is a colour such as #0a727c')
  return { name, accent, logoUrl: webUrlOf('logoUrl', given.logoUrl) }
}

const options = (_: unknown, __: unknown, { db }: Context) => readOptions(db)

const resolvers = {
  GatewayOptions: {
    supportNoCategoryVideos: async (_: unknown, __: unknown, { db }: Context) =>
      !(await unsupportedCategoryIds(db)).includes(NO_CATEGORY),
  },
  Query: { getKillSwitch: options, gatewayOptions: options },
  Mutation: {
    async setKillSwitch(_: unknown, { isKilled }: { isKilled: boolean }, { db }: Context) {
      await setOption(db, 'isKilled', isKilled)
      return { isKilled }
    },

    async setVideoViewPerUserTimeLimit(_: unknown, { limitInSeconds }: { limitInSeconds: number }, { db }: Context) {
      ensureBetween('limitInSeconds', limitInSeconds, 0, MAX_VIEW_INTERVAL_SECONDS)
      await setOption(db, 'viewIntervalSeconds', limitInSeconds)
      return { limitInSeconds }
    },

    async setAppLook(_: unknown, given: Partial<Look>, { db }: Context) {
      const look = lookOf(given)
      await setOption(db, 'look', look)
      return look
    },
  },
}

export const optionsApi = { typeDefs, resolvers }
