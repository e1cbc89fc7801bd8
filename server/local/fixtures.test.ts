/** What each released version has stored opens whole in this one. `scripts/write-fixtures.ts` makes the files. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { importOwn } from '#server/gateway/transfer/import.ts'
import { readExport, type OwnExport } from '#server/gateway/transfer/read-export.ts'
import { connectChain } from '#server/service/chain.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { FILE, FIXTURES, MEMBER, readKeptData } from '#server/testing/kept-data.ts'
import { openTestDatabase, startGateway } from '#server/testing/services.ts'
import { closeStarted, lifetime } from '#server/testing/started.ts'
import { restore } from './backup.ts'

const KEPT = {
  artifacts: { id: MEMBER.lookupId, cipherIv: MEMBER.cipherIv, encryptedSeed: MEMBER.encryptedSeed },
  email: MEMBER.email,
  videos: [
    {
      title: 'Kept video',
      viewsNum: 1,
      comments: [{ text: 'Kept comment' }],
      channel: { title: 'Kept channel', followsNum: 1 },
    },
  ],
  watchHistory: [{ position: 7 }],
  report: 'Kept report',
  name: 'Kept name',
}

test.each(readdirSync(FIXTURES))(
  'the data folder and the export of %s open whole',
  { timeout: 240_000 },
  async (version) => {
    const [backup, data] = [join(scratchFolder(), 'backup.tar'), scratchFolder()]
    writeFileSync(backup, brotliDecompressSync(readFileSync(join(FIXTURES, version, 'backup.tar.br'))))
    await restore(backup, data)
    const network = await launchUntilReady(['start', '--port', '0', '--data', data])
    lifetime.own({ close: network.stop })
    onTestFinished(closeStarted)

    const { kept, objectId } = await readKeptData(`${network.url}/gateway`)
    expect(kept).toEqual(KEPT)
    expect(await (await fetch(`${network.url}/storage/api/v1/files/${objectId}`)).text()).toBe(FILE)

    const db = await openTestDatabase()
    await importOwn(db, (await readExport(join(FIXTURES, version, 'export.json'))) as OwnExport)
    const url = `${network.url.replace('http', 'ws')}/chain`
    const gateway = await startGateway({ ...lifetime.own(await connectChain(url)), url }, {}, db)
    await gateway.caughtUp()
    expect((await readKeptData(gateway.url)).kept).toEqual(KEPT)
  },
)
