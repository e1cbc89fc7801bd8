import { ed25519PairFromString, ed25519Sign } from '@polkadot/util-crypto'
import { describe, expect, it } from 'vitest'
import { commitmentTo, encodeAssets, wrapInAppAction, type Creation } from '#protocol/app-action.ts'
import { fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { deleteChannelCall } from '#protocol/editing.ts'
import type { Attribute } from '#protocol/publishing.ts'
import { channelBytes, encoded, startCommunity, videoBytes, type TestVideo } from '#server/testing/content.ts'

const world = await startCommunity()
const { ask, remark, send } = world
const [owner, other] = [await world.member(), await world.member()]
const channel = await world.channel(owner)

const read = async (type: string, { id }: { id: string }, fields: string) =>
  (await ask(`{ it: ${type}ById(id: "${id}") { ${fields} } }`)).it
const named = async (list: string, name: string, fields = 'id') =>
  (await ask(`{ all: ${list}(where: { name_eq: "${name}" }) { ${fields} } }`)).all
const edit = async (video: TestVideo, meta: object, files = 0) =>
  send(owner, await world.videoUpdate(video, videoBytes(meta), files))

describe('a video', () => {
  it('has every field of its metadata', async () => {
    await remark(other, { createVideoCategory: { name: 'Music' } })
    const [category] = await named('videoCategories', 'Music')
    const plain = {
      title: 'Żółć 🎉',
      description: '<b>1</b>\n2',
      duration: 61,
      language: 'pl',
      hasMarketing: true,
      isPublic: false,
      isExplicit: true,
      isShort: true,
    }
    const encoding = { codecName: 'h264', container: 'MP4', mimeMediaType: 'video/mp4' }
    const license = { code: 1000, attribution: 'Ann', customText: 'Ask first' }
    const track = { type: 'subtitles', language: 'en', mimeType: 'text/vtt' }
    const video = await world.video(
      channel,
      {
        ...plain,
        license,
        video: 1,
        thumbnailPhoto: 0,
        mediaPixelWidth: 1920,
        mediaPixelHeight: 1080,
        mediaType: encoding,
        category: category.id,
        persons: [1, 2],
        publishedBeforeJoystream: { isPublished: true, date: '2020-01-31' },
        subtitles: [{ ...track, newAsset: 2 }],
        enableComments: false,
      },
      3,
    )
    const [thumbnailPhoto, media, asset] = video.objectIds.map((id) => ({ id }))
    const fields = `${Object.keys(plain)} category { id } media { id } thumbnailPhoto { id } license { ${Object.keys(license)} }
      mediaMetadata { size pixelWidth pixelHeight encoding { ${Object.keys(encoding)} } }
      publishedBeforeJoystream isCommentSectionEnabled subtitles { id ${Object.keys(track)} asset { id } }`
    expect(await read('video', video, fields)).toEqual({
      ...plain,
      category,
      media,
      thumbnailPhoto,
      license,
      mediaMetadata: { size: '101', pixelWidth: 1920, pixelHeight: 1080, encoding },
      publishedBeforeJoystream: '2020-01-31T00:00:00.000Z',
      isCommentSectionEnabled: false,
      subtitles: [{ ...track, id: `${video.id}-subtitles-en`, asset }],
    })
  })

  it('keeps what an update leaves out or gets wrong, and clears what it empties', async () => {
    const video = await world.video(channel, { title: 'Kept', description: 'Gone', language: 'en', video: 0 }, 1)
    await edit(video, {
      description: '',
      language: 'English',
      video: 5,
      duration: 2 ** 32 - 1,
      publishedBeforeJoystream: { isPublished: true, date: '2020-01-31' },
    })
    expect(
      await read('video', video, 'title description language media { id } duration publishedBeforeJoystream'),
    ).toEqual({
      title: 'Kept',
      description: null,
      language: 'en',
      media: { id: video.objectIds[0] },
      duration: 2 ** 31 - 1,
      publishedBeforeJoystream: null,
    })
  })

  it('merges a licence, and loses it to an empty one', async () => {
    const video = await world.video(channel, { license: { code: 1003, attribution: 'Ann' } })
    await edit(video, { license: { code: 1004 } })
    expect(await read('video', video, 'license { code attribution }')).toEqual({
      license: { code: 1004, attribution: 'Ann' },
    })
    await edit(video, { license: {} })
    expect(await read('video', video, 'license { code }')).toEqual({ license: null })
  })

  it('replaces its subtitles as a set', async () => {
    const track = (language: string, newAsset?: number) => ({
      type: 'subtitles',
      mimeType: 'text/vtt',
      language,
      newAsset,
    })
    const video = await world.video(channel, { subtitles: [track('en', 0), track('de', 1)] }, 2)
    const tracks = async () => (await read('video', video, 'subtitles { language asset { id } }')).subtitles
    await edit(video, { subtitles: [track('en'), track('fr', 0)] }, 1)
    expect(await tracks()).toEqual([
      { language: 'en', asset: { id: video.objectIds[0] } },
      { language: 'fr', asset: { id: String(Number(video.objectIds[1]) + 1) } },
    ])
    await edit(video, { clearSubtitles: true, subtitles: [track('en')] })
    expect(await tracks()).toEqual([])
  })

  it('exists even if its metadata cannot be read', async () => {
    expect(await read('video', await world.video(channel, '0x0aff'), 'title')).toEqual({ title: null })
  })
})

describe('a channel', () => {
  it('follows its metadata and its collaborators, until it is deleted', async () => {
    const plain = { title: 'Mine', description: 'About', isPublic: true, language: 'de' }
    const own = await world.channel(owner, { ...plain, coverPhoto: 0, avatarPhoto: 1 }, 2)
    const fields = `${Object.keys(plain)} coverPhoto { size } avatarPhoto { size } collaborators { member { id } permissions }`
    const pictures = { coverPhoto: { size: '100' }, avatarPhoto: { size: '101' } }
    expect(await read('channel', own, fields)).toEqual({ ...plain, ...pictures, collaborators: [] })

    await send(
      owner,
      await world.channelUpdate(own, channelBytes({ isPublic: false }), [[other, 'AddVideo', 'AgentRemark']]),
    )
    const collaborators = [{ member: { id: other.id }, permissions: ['AddVideo', 'AgentRemark'] }]
    expect(await read('channel', own, fields)).toEqual({ ...plain, ...pictures, isPublic: false, collaborators })
    const adders = '{ collaborators(where: { permissions_containsAny: ["AddVideo"] }) { id } }'
    expect((await ask(adders)).collaborators).toEqual([{ id: `${own.id}-${other.id}` }])

    await send(owner, (await deleteChannelCall(world.chain.read, BigInt(owner.id), BigInt(own.id))).call)
    expect(await read('channel', own, 'id')).toBeNull()
    expect(await world.gateway.db.selectFrom('Collaborator').selectAll().execute()).toEqual([])
  })
})

describe('a member', () => {
  it('has a profile, whose addresses are replaced as a set', async () => {
    const update = (profile: object) =>
      send(
        other,
        call('members.updateProfile', {
          memberId: BigInt(other.id),
          handle: null,
          metadata: encoded('MembershipMetadata', profile),
        }),
      )
    await update({
      name: 'Ann',
      about: 'Hi',
      avatarUri: 'https://example.test/a.png',
      externalResources: [{ type: 'IRC', value: 'ann' }],
    })
    await update({
      about: '',
      externalResources: [{ type: 'GITHUB', value: 'ann' }, { type: 'EMAIL' }, { value: 'x' }],
    })
    expect(
      await read(
        'memberMetadata',
        other,
        'name about avatar { ... on AvatarUri { avatarUri } } externalResources { type value }',
      ),
    ).toEqual({
      name: 'Ann',
      about: null,
      avatar: { avatarUri: 'https://example.test/a.png' },
      externalResources: [{ type: 'GITHUB', value: 'ann' }],
    })
  })
})

describe('a category', () => {
  it('may have a parent, which must exist', async () => {
    await remark(other, { createVideoCategory: { name: 'Sport' } })
    const [parent] = await named('videoCategories', 'Sport')
    await remark(other, { createVideoCategory: { name: 'Chess', description: 'Slow', parentCategoryId: parent.id } })
    expect(await remark(other, { createVideoCategory: { name: 'Chess', parentCategoryId: '0-0' } })).toEqual({
      errorMessage: 'The parent category does not exist.',
    })
    expect(await named('videoCategories', 'Chess', 'description parentCategory { id }')).toEqual([
      { description: 'Slow', parentCategory: parent },
    ])
  })
})

describe('an app', async () => {
  const { appKey } = world.gateway
  const appMetadata = {
    authKey: toHex(appKey.publicKey),
    oneLiner: 'Watch',
    websiteUrl: 'https://example.test',
    platforms: ['web', 'tv'],
  }
  await remark(other, { createApp: { name: 'Viewer', appMetadata } })
  const [app] = await named('apps', 'Viewer')

  const SIGN = `mutation ($actionType: AppActionActionType!, $creatorId: String!, $nonce: Float!, $assets: String!, $rawAction: String!) {
    signed: signAppActionCommitment(actionType: $actionType, creatorId: $creatorId, nonce: $nonce, assets: $assets, rawAction: $rawAction) { signature }
  }`
  const signedByGateway =
    (creator: Pick<Creation, 'actionType' | 'creatorId' | 'nonce'>, rawAction: Hex): Attribute =>
    async (_, assets) => {
      const { signed } = await ask(SIGN, { ...creator, rawAction, assets: encodeAssets(assets) }, owner)
      return wrapInAppAction(app.id, rawAction, signed.signature)
    }

  it('has a name of its own, and only its owner changes it', async () => {
    expect(await remark(owner, { createApp: { name: 'Viewer' } })).toEqual({
      errorMessage: 'An app of this name exists already.',
    })
    const updateApp = { appId: app.id, appMetadata: { oneLiner: '', category: 'Video' } }
    expect(await remark(owner, { updateApp })).toEqual({ errorMessage: 'Only its owner can change an app.' })
    expect(await remark(other, { updateApp })).toEqual({})
    expect(await read('app', app, `${Object.keys(appMetadata)} category`)).toEqual({
      ...appMetadata,
      oneLiner: null,
      category: 'Video',
    })
  })

  it('gets the credit for what the gateway signs, once', async () => {
    const creator = { actionType: 'CREATE_CHANNEL', creatorId: other.id, nonce: 0 } as const
    const own = await world.channel(other, signedByGateway(creator, channelBytes({ title: 'Signed' })))
    expect(await read('channel', own, 'title entryApp { id }')).toEqual({ title: 'Signed', entryApp: app })

    const first = signedByGateway(
      { actionType: 'CREATE_VIDEO', creatorId: own.id, nonce: 0 },
      videoBytes({ title: 'Signed' }),
    )
    expect(await read('video', await world.video(own, first, 2), 'title entryApp { id }')).toEqual({
      title: 'Signed',
      entryApp: app,
    })
    expect(await read('video', await world.video(own, first, 2), 'title entryApp { id }')).toEqual({
      title: 'Signed',
      entryApp: null,
    })
  })

  it('signs only for an account, and only hex', async () => {
    const creation = { actionType: 'CREATE_VIDEO', creatorId: '1', nonce: 0, assets: '0x00', rawAction: '0x0' }
    expect(await world.refusal(SIGN, creation)).toBe('Unauthorized: Account required')
    expect(await world.refusal(SIGN, creation, owner)).toMatch(/take lower-case hex/)
  })

  it.each([
    ['its own key', appKey, { ytVideoId: 'abc', entryApp: app }],
    ['another key', ed25519PairFromString('other'), { ytVideoId: null, entryApp: null }],
  ])('vouches for a YouTube id only if it signed: %s', async (_, key, expected) => {
    const own = await world.channel(owner)
    const [rawAction, metadata] = [videoBytes({ title: 'Synced' }), encoded('AppActionMetadata', { videoId: 'abc' })]
    const commitment = commitmentTo(
      { actionType: 'CREATE_VIDEO', creatorId: own.id, nonce: 0, assets: '0x00', rawAction },
      metadata,
    )
    const action = {
      appId: app.id,
      rawAction: fromHex(rawAction),
      metadata: fromHex(metadata),
      signature: ed25519Sign(commitment, key),
    }
    const video = await world.video(own, encoded('AppAction', action))
    expect(await read('video', video, 'title ytVideoId entryApp { id }')).toEqual({ title: 'Synced', ...expected })
  })

  it('may wrap an update, or sign with rubbish, and the metadata still applies', async () => {
    const wrapped = (inner: Hex) =>
      encoded('AppAction', { appId: app.id, rawAction: fromHex(inner), signature: new Uint8Array(3) })
    const video = await world.video(channel, wrapped(videoBytes({ title: 'One' })))
    await send(owner, await world.videoUpdate(video, wrapped(videoBytes({ description: 'Two' }))))
    await send(owner, await world.channelUpdate(channel, wrapped(channelBytes({ title: 'Three' }))))
    expect(await read('video', video, 'title description entryApp { id } channel { title }')).toEqual({
      title: 'One',
      description: 'Two',
      entryApp: null,
      channel: { title: 'Three' },
    })
  })
})
