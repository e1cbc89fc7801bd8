/** Leads and operators set up a network by their commands, and the gateway finds and checks what they announce. */
import { beforeAll, describe, expect, it } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { JOY } from '#protocol/joy.ts'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import { distributionOperator, storageOperator } from '#protocol/network/operators.ts'
import { refusalInWords } from '#protocol/network/refusals.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import { createChannelCall } from '#protocol/publishing.ts'
import { checkDueNodes } from '#server/gateway/discovery/health-checks.ts'
import { waitUntil } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { createNodeClient } from '#server/service/node-client.ts'
import { fileOf, launch } from '#server/testing/cli.ts'
import { startFakeNodes } from '#server/testing/fake-nodes.ts'
import { startChain, startGateway, type TestChain, type TestGateway } from '#server/testing/services.ts'
import { readInput, sendRoleCommand } from './send-role-command.ts'

let chain: TestChain
let gateway: TestGateway
let nodes: Awaited<ReturnType<typeof startFakeNodes>>

const sent = new Set()

const as =
  (role, uri = '//Alice') =>
  async (name: string, flags = {}) => {
    const command = role.commands[name]
    const said = await sendRoleCommand(role, command, await readInput(command, flags), { chain, key: keyFromUri(uri) })
    sent.add(command)
    return said
  }

const [storage, keeper] = [as(storageLead), as(storageOperator)]
const [distribution, courier] = [as(distributionLead), as(distributionOperator)]

async function ask(query: string, headers = {}) {
  await gateway.caughtUp()
  const { data, errors } = await gateway.query(query, {}, headers)
  expect(errors).toBeUndefined()
  return data
}

const statuses = async () =>
  Object.fromEntries((await ask('{ networkNodes { id status } }')).networkNodes.map(({ id, status }) => [id, status]))

const allChecked = () => waitUntil('the checks', async () => !Object.values(await statuses()).includes('UNKNOWN'))
const makeDue = () =>
  gateway.db
    .updateTable('nodeHealth')
    .set({ dueAt: new Date(0) })
    .execute()

beforeAll(async () => {
  chain = await startChain()
  gateway = await startGateway(chain)
  nodes = await startFakeNodes()
})

describe('leads and operators', () => {
  it('set the rules of storage', async () => {
    const hash = await contentHash(new Uint8Array(9))
    await storage('update-voucher-limits', { size: '2 TB', files: '1000' })
    await storage('update-bag-limit', { limit: '4' })
    await storage('update-dynamic-bag-policy', { type: 'Channel', copies: '3' })
    await storage('update-data-fee', { fee: '0.5' })
    await storage('update-data-object-bloat-bond', { deposit: '2' })
    await storage('update-blacklist', { add: hash })
    await storage('set-global-uploading-status', { allowed: 'no' })
    const settings = ['voucherMaxObjectsSizeLimit', 'storageBucketsPerBagLimit', 'dataObjectPerMegabyteFee']
      .concat('dataObjectStateBloatBondValue', 'currentBlacklistSize', 'uploadingBlocked')
      .map((name) => chain.read(`storage.${name}`))
    expect(await Promise.all(settings)).toEqual([2n * 10n ** 12n, 4, JOY / 2n, 2n * JOY, 1n, true])

    await storage('update-blacklist', { remove: hash })
    await storage('set-global-uploading-status', { allowed: 'yes' })
    expect(await chain.read('storage.currentBlacklistSize')).toBe(0n)
  })

  it('create, fill and delete storage buckets', async () => {
    const bucket = { size: '1 GB', files: '10', accepting: 'yes' }
    for (const id of ['0', '1', '2', '3']) {
      expect(await storage('create-bucket', { ...bucket, worker: '0' })).toBe(`Bucket ${id} is created.`)
      await keeper('accept-invitation', { bucket: id, transactor: keyFromUri('//Dave').address })
    }
    await storage('create-bucket', bucket)
    await storage('invite-operator', { bucket: '4', worker: '0' })
    await storage('cancel-invite', { bucket: '4' })
    await storage('set-bucket-limits', { bucket: '4', size: '1 KiB', files: '5' })
    await storage('update-bucket-status', { bucket: '4', accepting: 'no' })
    const query = `{ bucket: storageBucketById(id: "4") {
      acceptingNewBags dataObjectsSizeLimit dataObjectCountLimit operatorStatus { __typename } } }`
    expect((await ask(query)).bucket).toEqual({
      acceptingNewBags: false,
      dataObjectsSizeLimit: '1024',
      dataObjectCountLimit: '5',
      operatorStatus: { __typename: 'StorageBucketOperatorStatusMissing' },
    })
    await storage('delete-bucket', { bucket: '4' })
    expect((await ask(query)).bucket).toBeNull()
  })

  it('create and describe families and their buckets', async () => {
    await distribution('set-buckets-per-bag-limit', { limit: '5' })
    for (let made = 0; made < 3; made++) await distribution('create-bucket-family')
    for (const bucket of ['0:0', '0:1', '0:2', '1:0']) {
      expect(await distribution('create-bucket', { family: bucket[0], accepting: 'yes' })).toContain(bucket)
      await distribution('invite-bucket-operator', { bucket, worker: '0' })
      await courier('accept-invitation', { bucket })
    }
    await distribution('update-dynamic-bag-policy', { type: 'channel', families: '0:3' })

    await distribution('create-bucket', { family: '2', accepting: 'yes' })
    await distribution('invite-bucket-operator', { bucket: '2:0', worker: '0' })
    await distribution('cancel-invitation', { bucket: '2:0', worker: '0' })
    await distribution('update-bucket-status', { bucket: '2:0', accepting: 'no' })
    const areas = [{ continent: 'EU' }, { countryCode: 'ma' }, { countryCode: 'TN' }, { subdivisionCode: 'TR-34' }]
    const jsonFile = fileOf({ region: 'eu', description: 'From the file', areas, latencyTestTargets: ['a.test'] })
    await distribution('set-bucket-family-metadata', { family: '2', jsonFile, description: 'From a flag' })
    const query = `{ family: distributionBucketFamilyById(id: "2") {
      buckets { acceptingNewBags operators { id } }
      metadata { region description latencyTestTargets areas {
        ... on GeographicalAreaContinent { continent: continentCode }
        ... on GeographicalAreaCountry { countryCode } ... on GeographicalAreaSubdivistion { subdivisionCode } } } } }`
    expect((await ask(query)).family).toEqual({
      buckets: [{ acceptingNewBags: false, operators: [] }],
      metadata: {
        region: 'eu',
        description: 'From a flag',
        latencyTestTargets: ['a.test'],
        areas: areas.with(1, { countryCode: 'MA' }),
      },
    })

    await distribution('set-bucket-family-metadata', { family: '2', jsonFile: fileOf({ areas: [{}] }), targets: '' })
    expect((await ask(query)).family.metadata).toMatchObject({ region: 'eu', areas: [], latencyTestTargets: [] })
    await distribution('delete-bucket', { bucket: '2:0' })
    await distribution('delete-bucket-family', { family: '2' })
    expect((await ask(query)).family).toBeNull()
  })

  it('publish details that stay until they are changed or cleared', async () => {
    const read = async () =>
      (
        await ask(`{ it: storageBucketOperatorMetadataById(id: "0") {
          nodeEndpoint capacity extra nodeLocation { countryCode city coordinates { latitude longitude } } } }`)
      ).it
    const location = { countryCode: 'CH', city: 'Zürich', coordinates: { latitude: 47.3769, longitude: 0 } }
    await keeper('set-metadata', { bucket: '0', jsonFile: fileOf({ location, capacity: '4 TB', extra: '<b>' }) })
    await keeper('set-metadata', { bucket: '0', endpoint: `${nodes.origin}/keeper` })
    const nodeEndpoint = `${nodes.origin}/keeper/`
    expect(await read()).toEqual({ nodeEndpoint, capacity: '4000000000000', extra: '<b>', nodeLocation: location })

    await keeper('set-metadata', { bucket: '0', latitude: '', longitude: '', capacity: '' })
    expect(await read()).toMatchObject({ capacity: null, nodeLocation: { city: 'Zürich', coordinates: null } })
    await keeper('set-metadata', { bucket: '0', jsonFile: fileOf({ location: {}, extra: null }) })
    const garbage = { workerId: 0n, storageBucketId: 0n, metadata: textToHex('not a message') }
    await chain.send(call('storage.setStorageOperatorMetadata', garbage), keyFromUri('//Alice'))
    expect(await read()).toEqual({ nodeEndpoint, capacity: null, extra: null, nodeLocation: null })
  })

  it('are told what is wrong before anything is paid', async () => {
    const height = (await chain.finalised()).number
    const withFile = (json: object) => keeper('set-metadata', { bucket: '0', jsonFile: fileOf(json) })
    for (const [attempt, reason] of [
      [() => as(storageLead, '//Bob')('delete-bucket', { bucket: '0' }), keyFromUri('//Alice').address],
      [() => as(distributionOperator, '//Bob')('set-metadata', { bucket: '0:0', city: 'X' }), 'takes the key'],
      [() => storage('delete-bucket', { bucket: '9' }), 'There is no storage bucket 9.'],
      [() => storage('invite-operator', { bucket: '0', worker: '9' }), 'The group has no worker 9.'],
      [() => storage('update-bag', { bags: '9', add: '0' }), 'There is no dynamic:channel:9.'],
      [() => storage('update-bag-limit', { limit: 'x' }), '--limit: Enter a whole number'],
      [() => keeper('accept-invitation', { bucket: '0', transactor: 'x' }), 'Nobody is invited'],
      [() => keeper('set-metadata', { bucket: '0' }), 'Give something to change.'],
      [() => keeper('set-metadata', { bucket: '0', latitude: '1' }), 'both the latitude and the longitude'],
      [() => withFile({ location: { town: 'X' } }), 'Unknown key "location.town"'],
      [() => withFile({ location: 'Bern' }), 'location: Expected an object'],
      [() => withFile({ extra: ['a', 'b'] }), 'extra: Expected one value'],
      [() => withFile({ location: { countryCode: 'CHE' } }), 'location.countryCode in '],
      [() => withFile({ format: 2 }), 'reads format 1 only'],
    ])
      await expect(attempt()).rejects.toThrow(reason)
    expect((await chain.finalised()).number).toBe(height)

    const refusal = await storage('invite-operator', { bucket: '0', worker: '0' }).catch((error) => error.message)
    expect(refusalInWords(refusal)).toBe('This bucket has an operator already.')
  })

  it('use the command line, with a key file', async () => {
    const keyFile = fileOf(keyFromUri('//Alice').toJson())
    const args = ['storage-operator', 'set-metadata', '--chain', chain.url, '--bucket', '1', '--city', 'Lima']
    const [done, keyless] = await Promise.all([
      launch([...args, '--latitude', '-12', '--longitude', '-77', '--key-file', keyFile]).exited,
      launch(args, { ACCOUNT_KEY: '' }).exited,
    ])
    expect(done).toMatchObject({ code: 0, stdout: 'The details are published.\n' })
    expect(keyless).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Set ACCOUNT_KEY[^\n]*\n$/) })
    const { it } = await ask('{ it: storageBucketOperatorMetadataById(id: "1") { nodeLocation { city } } }')
    expect(it.nodeLocation.city).toBe('Lima')
  })
})

describe('the gateway', () => {
  let objectId: bigint
  const nodesFor = async (headers = {}) =>
    (await ask(`{ it: storageDataObjectById(id: "${objectId}") { resolvedUrls } }`, headers)).it.resolvedUrls.map(
      (url: string) => url.replace(`${nodes.origin}/`, '').replace(`/api/v1/assets/${objectId}`, ''),
    )
  const [IN_ROME, IN_SEOUL] = [{ 'x-client-loc': '41.9,12.5' }, { 'x-client-loc': '37.6,127' }]

  it('resolves a worker to their services, and checks them', async () => {
    await keeper('set-metadata', { bucket: '1', endpoint: `${nodes.origin}/parked` })
    await keeper('set-metadata', { bucket: '2', endpoint: `${nodes.origin}/endless` })
    for (const [bucket, name, latitude, longitude] of [
      ['0:0', 'down', '41.9', '12.5'],
      ['0:1', 'paris', '48.9', '2.4'],
      ['0:2', 'tokyo', '35.7', '139.7'],
      ['1:0', 'lima', '-12', '-77'],
    ])
      await courier('set-metadata', { bucket, endpoint: `${nodes.origin}/${name}`, latitude, longitude })
    await allChecked()

    const { mine, nobody } = await ask(`{
      mine: networkNodes(kind: STORAGE, workerId: 0) { bucketId endpoint status version lastUpAt }
      nobody: networkNodes(workerId: 1) { id } }`)
    expect(nobody).toEqual([])
    expect(mine).toMatchObject([
      { bucketId: '0', endpoint: `${nodes.origin}/keeper/`, status: 'UP', version: 'keeper 1.0' },
      { bucketId: '1', status: 'DOWN', lastUpAt: null },
      { bucketId: '2', status: 'DOWN' },
    ])
    expect(nodes.requests).toEqual(expect.arrayContaining(['/keeper/api/v1/version', '/paris/api/v1/status']))
  })

  it('orders a file’s addresses by health and distance, and follows the leads’ changes', async () => {
    const channel = await createChannelCall(chain.read, {
      memberId: 0n,
      metadata: { title: 'Channel', avatarPhoto: 0 },
      files: [{ size: 1, hash: await contentHash(new Uint8Array(1)) }],
      storageBuckets: new Set([0n, 1n, 2n]),
      distributionBuckets: new Set(
        [0n, 1n, 2n].map((index) => ({ distributionBucketFamilyId: 0n, distributionBucketIndex: index })),
      ),
    })
    const { events } = await chain.send(channel.call, keyFromUri('//Alice'))
    ;[objectId] = eventNamed(events, 'storage.DynamicBagCreated').objectIds
    const bags = String(eventNamed(events, 'content.ChannelCreated').channelId)
    expect(await nodesFor(IN_ROME)).toEqual(['paris', 'tokyo', 'down'])
    expect(await nodesFor({ ...IN_SEOUL, 'x-asset-urls-limit': '2' })).toEqual(['tokyo', 'paris'])
    expect((await nodesFor())[2]).toBe('down')

    nodes.broken.clear()
    await makeDue()
    await waitUntil('the node to be back', async () => (await nodesFor(IN_ROME))[0] === 'down')

    await distribution('update-bag', { bags, add: '1:0', remove: '0:0' })
    await distribution('update-bucket-mode', { bucket: '0:1', distributing: 'no' })
    expect(await nodesFor(IN_ROME)).toEqual(['tokyo', 'lima'])
    await distribution('remove-bucket-operator', { bucket: '0:2', worker: '0' })
    expect(await nodesFor(IN_ROME)).toEqual(['lima'])

    await storage('update-bag', { bags, add: '3', remove: '2' })
    await storage('remove-operator', { bucket: '2' })
    const { storageBucketBags } = await ask('{ storageBucketBags(orderBy: id_ASC) { storageBucket { id } } }')
    expect(storageBucketBags.map(({ storageBucket }) => storageBucket.id)).toEqual(['0', '1', '3'])
    expect(Object.keys(await statuses())).toEqual(['0', '1', '0:0-0', '0:1-0', '1:0-0'])
  })

  it('judges a new endpoint afresh', async () => {
    await keeper('set-metadata', { bucket: '1', endpoint: `${nodes.origin}/mended` })
    expect((await statuses())['1']).not.toBe('DOWN')
    await allChecked()
    expect((await statuses())['1']).toBe('UP')
  })

  it('checks each node once however many processes look, and marks private ones', async () => {
    let dialled = 0
    const dial = () => (_target, done) => done(new Error(`Dialled ${++dialled} times`), null)
    const [lenient, strict] = [createNodeClient({ allowPrivate: true, dial }), createNodeClient({ dial })]
    await gateway.restart(async () => {
      await makeDue()
      await Promise.all([1, 2, 3].map(() => checkDueNodes(gateway.db, lenient)))
      expect(dialled).toBe(5)
      await makeDue()
      await checkDueNodes(gateway.db, strict)
      expect(dialled).toBe(5)
    })
    expect(new Set(Object.values(await statuses()))).toEqual(new Set(['REFUSED']))
  })
})

it('has sent every command', () => {
  const all = [storageLead, storageOperator, distributionLead, distributionOperator].flatMap(({ commands }) =>
    Object.entries(commands),
  )
  expect(all.filter(([, command]) => !sent.has(command)).map(([name]) => name)).toEqual([])
})
