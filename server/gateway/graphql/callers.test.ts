/** Both tests take their fields from the schema, so whatever is added to it is tested without a line here. */
import { buildSchema as schemaFromText } from 'graphql'
import { describe, expect, it } from 'vitest'
import { PERMISSIONS } from '#protocol/permissions.ts'
import { pageFor } from '#server/sharing/routes.ts'
import { siteAt } from '#server/sharing/site.ts'
import { anonymous, OPERATOR_SECRET } from '#server/testing/operator.ts'
import { entitiesIn, requestFor } from '#server/testing/schema-walk.ts'
import { startSecretsWorld } from '#server/testing/secrets-world.ts'
import { entities, entityNames } from '../entities/entities.ts'
import { allPartsOf } from '../entities/entity.ts'
import { accessOf, accessTypeDefs, withAccess } from './access.ts'
import { lowerFirst, pluralOf, publicFields } from './fields.ts'
import { entityResolvers } from './resolvers.ts'
import { ROLES } from './rights.ts'
import { buildSchema } from './schema.ts'
import { RULES } from './visibility-rules.ts'

const { callers, credentials, hidden, ask, operate, gateway } = await startSecretsWorld()
const schema = buildSchema()
const queries = schema.getQueryType().getFields()
const handWritten = Object.values(queries).filter(({ name }) => !(name in entityResolvers.Query))
const mutations = Object.values(schema.getMutationType().getFields())
const names = Object.keys(callers)

const send = async ({ browser }, query: string) => (await browser.postJson('/graphql', { query })).body

/** Each word that marks something, and all who may come across it. */
const CURATORS = ['curator', 'lead', 'operator']
const MODERATORS = ['forumModerator', 'lead', 'operator']
const MARKS = {
  HiddenContent: ['owner', ...CURATORS],
  HiddenCategory: ['owner', ...CURATORS],
  WhyExcluded: ['owner', 'delegate', ...CURATORS],
  ExcludedComment: ['commenter', ...CURATORS],
  HiddenThread: ['commenter', 'owner', ...MODERATORS],
  HiddenPost: ['commenter', ...MODERATORS],
  HiddenReply: ['owner', ...MODERATORS],
  HiddenPoll: MODERATORS,
  HiddenTag: MODERATORS,
  RemovedPost: [],
  PrivateReport: ['curator', 'lead', 'delegate', 'operator'],
  [callers.member.email]: ['member', 'delegate', 'operator'],
  // Where the member stopped watching.
  '4242.5': ['member'],
  ...Object.fromEntries(credentials.map((credential) => [credential, []])),
}
const marksFor = (name: string) => Object.keys(MARKS).filter((mark) => MARKS[mark].includes(name))
const marksIn = (answers: unknown) => Object.keys(MARKS).filter((mark) => JSON.stringify(answers).includes(mark))

const SAMPLES = {
  videoId: hidden.videos[1].id,
  channelId: hidden.channel.id,
  categoryId: hidden.categoryId,
  commentId: hidden.underHidden,
  threadId: hidden.thread.id,
  postId: hidden.thread.postId,
  id: hidden.thread.id,
  text: 'HiddenContent',
}

describe('the whole schema', async () => {
  /** Straight from the tables. An entity without rows has nothing to leak here, and is left to the first test. */
  const stored = Object.fromEntries(
    await Promise.all(
      entityNames.map(async (entity) => [entity, await gateway.db.selectFrom(entity).selectAll().execute()]),
    ),
  )
  const filled = entityNames.filter((entity) => stored[entity].length)
  const notifications = (
    await gateway.db
      .selectFrom('notification')
      .innerJoin('account', 'account.id', 'accountId')
      .select(['membershipId', 'notification.id'])
      .execute()
  ).map(({ membershipId, id }) => `${membershipId} ${id}`)
  const listOf = (entity: string) => lowerFirst(pluralOf(entity))
  const isHideable = (entity: string) => Boolean(RULES[entity].shownIf ?? RULES[entity].hangsOn)

  it('has no public entity that cannot do without a hidden one', () => {
    const needs = (field) =>
      field.kind === 'union'
        ? [...allPartsOf(field.variants).values()].some(needs)
        : field.kind === 'one' && !field.nullable && isHideable(field.entity)
    expect(entityNames.filter((name) => !isHideable(name) && Object.values(entities[name].fields).some(needs))).toEqual(
      [],
    )
  })

  it.each(names)('shows the %s what is theirs to see, and gives away nothing else', async (name) => {
    const caller = callers[name]
    const forbidden = Object.keys(MARKS).filter(
      (mark) => /^[A-Z][a-z]+[A-Z][a-z]+$/.test(mark) && !MARKS[mark].includes(name),
    )
    const lists = {}
    for (const entity of filled) {
      const { data, errors } = await send(caller, `{ rows: ${requestFor(queries[listOf(entity)])} }`)
      expect(errors?.filter(({ extensions }) => !extensions?.needs) ?? [], entity).toEqual([])
      lists[entity] = data.rows
    }
    const shown = new Set(filled.flatMap((entity) => lists[entity].map(({ id }) => `${entity} ${id}`)))
    const unseen = (entity: string) => stored[entity].map(({ id }) => id).filter((id) => !shown.has(`${entity} ${id}`))

    // Each of these must come back empty, or it would confirm a guess.
    for (const entity of filled) {
      const [list, fields] = [listOf(entity), publicFields(entity)]
      const terms = fields.flatMap(([key, field]) => {
        const ids = 'entity' in field ? unseen(field.entity) : []
        if (ids.length) return `{ ${key}${field.kind === 'many' ? '_some' : ''}: { id_in: ${JSON.stringify(ids)} } }`
        const held = (mark: string) => stored[entity].some((row) => String(row[key]).includes(mark))
        return field.type === 'String' ? forbidden.filter(held).map((mark) => `{ ${key}_contains: "${mark}" }`) : []
      })
      if (!terms.length && !unseen(entity).length) continue
      const lookups = unseen(entity).map((id, i) => `id${i}: ${lowerFirst(entity)}ById(id: "${id}") { id }`)
      const { all, guessed, ...found } = await ask(
        `{ all: ${list}Connection { totalCount } guessed: ${list}(where: { OR: [{ id_eq: "" } ${terms}] }) { id } ${lookups} }`,
        {},
        caller,
      )
      expect([all.totalCount, guessed, Object.values(found).filter(Boolean)], entity).toEqual([
        lists[entity].length,
        [],
        [],
      ])
    }

    const answers = []
    for (const field of handWritten) answers.push(await send(caller, `{ ${requestFor(field, SAMPLES)} }`))
    const unexpected = answers.flatMap(({ errors = [] }) =>
      errors.filter(({ extensions }) => !/^(BAD_USER_INPUT|FORBIDDEN|UNAUTHENTICATED)$/.test(extensions?.code)),
    )
    expect(unexpected).toEqual([])
    expect(entitiesIn([lists, answers]).filter((entity) => !shown.has(entity))).toEqual([])
    expect(marksIn([lists, answers])).toEqual(marksFor(name))
    const told = answers.flatMap(({ data }) => data?.inbox ?? []).map(({ id }) => `${caller.id} ${id}`)
    expect(notifications).toEqual(expect.arrayContaining(told))
    if (name === 'owner') expect(told).not.toEqual([])
  })

  it('offers no subscription but the queries that were just walked, and the index’s height', () => {
    const others = Object.values(schema.getSubscriptionType().getFields()).filter(
      ({ name }) => !(name in entityResolvers.Subscription && name in entityResolvers.Query),
    )
    expect(others.map(({ name }) => name)).toEqual(['processorState'])
  })

  it('finds no removed or hidden post by its words', async () => {
    const search = (text: string, caller) => ask(`{ textSearch(text: "${text}") { forumPosts { id } } }`, {}, caller)
    expect((await search('HiddenReply', callers.forumModerator)).textSearch.forumPosts).toEqual([
      { id: hidden.answered },
    ])
    expect((await search('HiddenReply', callers.member)).textSearch.forumPosts).toEqual([])
    expect((await search('RemovedPost', callers.lead)).textSearch.forumPosts).toEqual([])
  })

  it('orders by nothing that is hidden', async () => {
    const first = async (order: string) =>
      (await ask(`{ events: comments(orderBy: ${order}, where: { text_eq: "", status_eq: MODERATED }) { id } }`)).events
    expect(await first('text_DESC')).toEqual([{ id: hidden.commentId }])
    const { videos } = await ask('{ videos(where: { category_isNull: false }, orderBy: category_name_ASC) { id } }')
    expect(videos).toEqual([])
  })

  it('puts nothing hidden in a link’s preview or an embed', async () => {
    const site = siteAt(gateway.url, { appName: 'Test', contentApi: '/graphql', governanceApi: '/graphql' } as never)
    const paths = hidden.videos.flatMap(({ id }) => [`/video/${id}`, `/embed/${id}`])
    for (const url of [...paths, `/channel/${hidden.channel.id}`, `/forum/thread/${hidden.thread.id}`])
      expect(await pageFor({ url } as never, site, '<head></head>')).toBe(
        '<head><meta name="robots" content="noindex" />\n</head>',
      )
  })
})

describe('every operation', async () => {
  const MEMBERS = ['member', 'owner', 'commenter', 'curator', 'forumModerator', 'lead']
  const HOLDERS = {
    ANYONE: names,
    SESSION: ['anonymous', 'operator', ...MEMBERS],
    ACCOUNT: MEMBERS,
    CURATOR: ['curator', 'lead'],
    CONTENT_LEAD: ['lead'],
    FORUM_MODERATOR: ['forumModerator', 'lead'],
    PROGRAM: ['program', 'delegate'],
    DELEGATE: ['delegate'],
    OPERATOR: ['operator'],
    ...Object.fromEntries(PERMISSIONS.map((permission) => [permission, ['operator']])),
  }
  const operations = [
    ...handWritten.map((field) => ({ kind: 'query', field })),
    ...mutations.map((field) => ({ kind: 'mutation', field })),
  ].map(({ kind, field }) => ({ kind, field, name: field.name, needs: accessOf(schema, field) }))
  const grantee = await anonymous(gateway.url)

  async function grantOnly(permissions: string[]) {
    const change = (name: string, list: readonly string[]) =>
      `${name}(userId: "${grantee.userId}", permissions: [${list}]) { __typename }`
    await operate(change('revokePermission', PERMISSIONS) + change('grantPermissions', permissions))
  }

  it('must say who may call it, in rights that have a caller here', () => {
    expect(() => withAccess(schemaFromText(`${accessTypeDefs} type Query { forgotten: Int }`))).toThrow(
      'Query.forgotten must say who may call it',
    )
    expect(Object.keys(HOLDERS)).toEqual(expect.arrayContaining(Object.keys(ROLES)))
  })

  // The walk below holds each operation to what it declares, so a declaration that is too generous must show here.
  it('that changes something needs a role or a permission, but for these', () => {
    const openTo = (rights: RegExp) =>
      operations
        .filter(({ kind, needs }) => kind === 'mutation' && needs.some((right) => rights.test(right)))
        .map(({ name }) => name)
        .sort()
    expect(openTo(/^(ANYONE|SESSION)$/)).toEqual([
      'addVideoView',
      'reportChannel',
      'reportComment',
      'reportVideo',
      'startOperatorSession',
      'unsubscribeFromEmail',
    ])
    expect(openTo(/^ACCOUNT$/)).toEqual([
      'appealCurationNotice',
      'clearWatchHistory',
      'dismissForumPostReports',
      'followChannel',
      'markAllForumThreadsRead',
      'markForumThreadRead',
      'markInboxRead',
      'reportForumPost',
      'saveWatchProgress',
      'setInboxPreference',
      'signAppActionCommitment',
      'unfollowChannel',
      'watchForumCategory',
      'watchForumThread',
    ])
  })

  it.each(operations.filter(({ needs }) => !needs.includes('ANYONE')))(
    '$name lets in only $needs',
    async ({ kind, field, needs }) => {
      /** Those who could change what is hidden get ids of nothing. */
      async function isLetIn(caller, name = 'operator') {
        const isPowerful = [...CURATORS, ...MODERATORS, 'delegate'].includes(name)
        const answer = await send(caller, `${kind} { ${requestFor(field, isPowerful ? {} : SAMPLES)} }`)
        expect(answer, 'The request must be valid').toHaveProperty('data')
        expect(answer.errors?.[0].message).not.toBe('Unexpected error.')
        expect(marksFor(name)).toEqual(expect.arrayContaining(marksIn(answer)))
        return !answer.errors?.some(({ path, extensions }) => path.length === 1 && extensions?.needs)
      }

      const letIn = []
      for (const name of names) if (await isLetIn(callers[name], name)) letIn.push(name)
      // The last call may have been the operator's to step down, or to dismiss the delegate.
      if (kind === 'mutation' && needs.includes('OPERATOR')) {
        await ask(`mutation { startOperatorSession(secret: "${OPERATOR_SECRET}") }`, {}, callers.operator)
        await operate(`setProgramDelegate(address: "${callers.delegate.address}")`)
      }
      expect(letIn).toEqual(names.filter((name) => needs.some((right) => HOLDERS[right].includes(name))))

      const opening = PERMISSIONS.filter((permission) => needs.includes(permission))
      if (!opening.length && !needs.includes('OPERATOR')) return
      for (const permission of opening) {
        await grantOnly([permission])
        expect(await isLetIn(grantee), permission).toBe(true)
      }
      await grantOnly(PERMISSIONS.filter((permission) => !opening.includes(permission)))
      expect(await isLetIn(grantee), 'With every other permission').toBe(false)
    },
  )
})
