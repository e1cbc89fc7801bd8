import { open, type RootDatabase } from 'lmdb'
import type { Hex } from '#protocol/bytes.ts'
import { formatBagId, parseBagId } from '#protocol/ids.ts'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import type { DataObject } from './register.ts'

const FORMAT = 1
const META = 'meta'
const PAGE_SIZE = 1000

export interface Entry extends DataObject {
  /** When the file was last found to have its hash. */
  checkedAt: number
}

type Row = Omit<Entry, 'objectId' | 'bagId'> & { bag: string }

/**
 * The accepted objects that this node has had to keep. The chain finds an object only by its bag, so without this a
 * file whose bag has moved away could not be told from a deleted one. A file with no entry is never removed.
 */
export class Ledger {
  readonly #root: RootDatabase<{ format: number; genesisHash: Hex }, typeof META>
  readonly #rows

  private constructor(folder: string) {
    this.#root = open({ path: folder, noSubdir: false })
    this.#rows = this.#root.openDB<Row, string>({ name: 'objects' })
  }

  static async open(folder: string, genesisHash: Hex): Promise<Ledger> {
    const ledger = new Ledger(folder)
    try {
      const meta = ledger.#root.get(META)
      if (meta) ensureKnownFormat(folder, meta.format, FORMAT)
      else ledger.#root.putSync(META, { format: FORMAT, genesisHash })
      if (meta && meta.genesisHash !== genesisHash)
        throw new SetupError(`${folder} lists the files of another chain. Check --chain, or choose another --data.`)
      return ledger
    } catch (error) {
      await ledger.close()
      throw error
    }
  }

  has(objectId: bigint): boolean {
    return this.#rows.doesExist(String(objectId))
  }

  async put({ objectId, bagId, size, hash, checkedAt }: Entry): Promise<void> {
    await this.#rows.put(String(objectId), { bag: formatBagId(bagId), size, hash, checkedAt })
  }

  async remove(objectId: bigint): Promise<void> {
    await this.#rows.remove(String(objectId))
  }

  /** Read by the page, so that slow work on the entries holds no transaction open, and a long list blocks no request. */
  async *entries(): AsyncGenerator<Entry> {
    for (let start: string | undefined; ; await new Promise(setImmediate)) {
      const page = [...this.#rows.getRange({ start, exclusiveStart: true, limit: PAGE_SIZE })]
      for (const { key, value } of page) yield { ...value, objectId: BigInt(key), bagId: parseBagId(value.bag)! }
      if (page.length < PAGE_SIZE) return
      start = page.at(-1)!.key
    }
  }

  close(): Promise<void> {
    return this.#root.close()
  }
}
