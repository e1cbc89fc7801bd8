import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { decideSupport, NO_CATEGORY, unsupportedCategoryIds } from './categories.ts'
import { readOptions, setOption } from './options.ts'

const typeDefs = /* GraphQL */ `
  type SetSupportedCategoriesResult {
    newNumberOfCategoriesSupported: Int
    newlyCreatedCategoriesSupported: Boolean!
    noCategoryVideosSupported: Boolean!
  }

  extend type Mutation {
    "What is left out stays as it is. A list of ids makes every other category unsupported."
    setSupportedCategories(
      supportedCategoriesIds: [String!]
      supportNewCategories: Boolean
      supportNoCategoryVideos: Boolean
    ): SetSupportedCategoriesResult! @access(to: SET_SUPPORTED_CATEGORIES)
    "Changes one category, and leaves the others."
    setCategorySupported(categoryId: String!, isSupported: Boolean!): VideoCategory!
      @access(to: SET_SUPPORTED_CATEGORIES)
  }
`

interface Args {
  supportedCategoriesIds?: string[] | null
  supportNewCategories?: boolean | null
  supportNoCategoryVideos?: boolean | null
}

/** A mistyped id would otherwise hide the category that was meant. */
async function ensureCategories(db: Database, ids: string[]): Promise<void> {
  ensureNoNul(ids.join())
  const { rows } = await sql<{ id: string }>`select unnest(${ids}::text[]) as id
    except select id from video_category limit 1`.execute(db)
  if (rows[0]) throw badInput(`There is no category with the id ${JSON.stringify(rows[0].id)}`)
}

const Mutation = {
  async setSupportedCategories(_: unknown, args: Args, { db, reader }: Context) {
    const { supportedCategoriesIds: ids, supportNewCategories, supportNoCategoryVideos } = args
    if (ids) await ensureCategories(db, ids)
    await db.transaction().execute(async (tx) => {
      if (ids) await decideSupport(tx, sql`select id, id = any(${ids}) from video_category`)
      if (typeof supportNoCategoryVideos === 'boolean')
        await decideSupport(tx, sql`values (${NO_CATEGORY}, ${supportNoCategoryVideos})`)
      if (typeof supportNewCategories === 'boolean') await setOption(tx, 'supportNewCategories', supportNewCategories)
    })
    return {
      newNumberOfCategoriesSupported: await reader.count('VideoCategory', { isSupported_eq: true }),
      newlyCreatedCategoriesSupported: (await readOptions(db)).supportNewCategories,
      noCategoryVideosSupported: !(await unsupportedCategoryIds(db)).includes(NO_CATEGORY),
    }
  },

  async setCategorySupported(_: unknown, args: { categoryId: string; isSupported: boolean }, { db, reader }: Context) {
    await ensureCategories(db, [args.categoryId])
    await db.transaction().execute((tx) => decideSupport(tx, sql`values (${args.categoryId}, ${args.isSupported})`))
    return (await reader.list('VideoCategory', { where: { id_eq: args.categoryId } }))[0]
  },
}

export const categoriesApi = { typeDefs, resolvers: { Mutation } }
