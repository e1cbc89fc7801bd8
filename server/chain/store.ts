import { open, type Database, type RootDatabase } from 'lmdb'
import type { Hex } from '#protocol/bytes.ts'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import type { Genesis } from './genesis.ts'
import type { Changes, State } from './runtime/overlay.ts'
import type { SpecVersion } from './spec.ts'

const FORMAT = 1

export interface Header {
  parentHash: Hex
  number: number
  stateRoot: Hex
  extrinsicsRoot: Hex
}

export interface Block {
  hash: Hex
  header: Header
  extrinsics: Hex[]
}

interface Meta {
  format: number
  genesis: Genesis
  specVersion: SpecVersion
  head: Hex
  finalised: Hex
}

/** No storage key of the runtime comes near this, and LMDB takes no longer ones. */
export const MAX_KEY_BYTES = 1024
const HEIGHT_BYTES = 4
const [REMOVED, PRESENT] = [0, 1]

const toBuffer = (hex: Hex): Buffer => Buffer.from(hex.slice(2), 'hex')
const toKey = (bytes: Buffer): Hex => `0x${bytes.toString('hex')}`

function versionKey(key: Buffer, height: number): Buffer {
  const versioned = Buffer.concat([key], key.length + HEIGHT_BYTES)
  versioned.writeUInt32BE(height, key.length)
  return versioned
}

/**
 * The chain on disk, in LMDB. `state` holds the newest value of each key; `history` holds every value it has had,
 * under the key followed by the block's height. A block and its changes are one transaction, flushed before
 * `append` returns, so a crash leaves whole blocks only.
 */
export class ChainStore {
  readonly #root: RootDatabase
  readonly #meta: Database<Meta[keyof Meta], keyof Meta>
  readonly #blocks: Database<Omit<Block, 'hash'>, Hex>
  readonly #hashes: Database<Hex, number>
  readonly #state: Database<Buffer, Buffer>
  readonly #history: Database<Buffer, Buffer>

  /** Without `flush` a power cut can damage the store; that is for making a long chain to measure. */
  constructor(folder: string, { flush = true } = {}) {
    const binary = { encoding: 'binary', keyEncoding: 'binary' } as const
    this.#root = open({ path: folder, noSubdir: false, overlappingSync: false, noSync: !flush })
    this.#meta = this.#root.openDB({ name: 'meta', useBigIntExtension: true } as { name: string })
    ensureKnownFormat(`The chain in ${folder}`, this.meta('format') ?? FORMAT, FORMAT)
    this.#blocks = this.#root.openDB({ name: 'blocks' })
    this.#hashes = this.#root.openDB({ name: 'hashes', keyEncoding: 'uint32' })
    this.#state = this.#root.openDB({ name: 'state', ...binary })
    this.#history = this.#root.openDB({ name: 'history', ...binary })
  }

  meta<K extends keyof Meta>(key: K): Meta[K] | undefined {
    return this.#meta.get(key) as Meta[K] | undefined
  }

  block(hash: Hex): Block | undefined {
    const block = this.#blocks.get(hash)
    return block && { hash, ...block }
  }

  hashAt(height: number): Hex | undefined {
    return this.#hashes.get(height)
  }

  /** The newest block that is not above this height. */
  hashUpTo(height: number): Hex {
    const [entry] = this.#hashes.getRange({ start: Math.max(height, 0), reverse: true, limit: 1 })
    return entry?.value ?? this.hashAt(0)!
  }

  append({ hash, ...block }: Block, changes: Changes, meta: Pick<Meta, 'finalised'> & Partial<Meta>): void {
    this.#root.transactionSync(() => {
      this.#blocks.putSync(hash, block)
      this.#hashes.putSync(block.header.number, hash)
      this.#write(changes, block.header.number)
      for (const [key, value] of Object.entries({ ...meta, format: FORMAT, head: hash }))
        this.#meta.putSync(key as keyof Meta, value)
    })
  }

  /** Changes the state of the newest block in place. For `dev_setStorage` only. */
  amend(changes: Changes, height: number): void {
    this.#root.transactionSync(() => this.#write(changes, height))
  }

  #write(changes: Changes, height: number): void {
    for (const [hex, value] of changes) {
      const key = toBuffer(hex)
      if (value) this.#state.putSync(key, Buffer.from(value))
      else this.#state.removeSync(key)
      this.#history.putSync(
        versionKey(key, height),
        value ? Buffer.concat([Buffer.of(PRESENT), value]) : Buffer.of(REMOVED),
      )
    }
  }

  readonly latest: PagedState = {
    get: (key) => this.#state.get(toBuffer(key)),
    keys: (prefix, after) => scan(this.#state, prefix, after, 0),
  }

  at(height: number): PagedState {
    const history = this.#history
    function get(hex: Hex): Uint8Array | undefined {
      const key = toBuffer(hex)
      for (const entry of history.getRange({ start: versionKey(key, height), end: key, reverse: true })) {
        if (entry.key.length === key.length + HEIGHT_BYTES)
          return entry.value[0] === PRESENT ? entry.value.subarray(1) : undefined
      }
      return undefined
    }
    return {
      get,
      *keys(prefix, after) {
        for (const key of scan(history, prefix, after, HEIGHT_BYTES)) if (get(key)) yield key
      },
    }
  }

  close(): Promise<void> {
    return this.#root.close()
  }
}

export interface PagedState extends State {
  keys: (prefix: Hex, after?: Hex) => Iterable<Hex>
}

/** Each key under the prefix once, less its suffix. It seeks past a key's versions rather than read them all. */
function* scan(
  table: Database<Buffer, Buffer>,
  prefix: Hex,
  after: Hex | undefined,
  suffixBytes: number,
): Generator<Hex> {
  const past = (key: Hex): Buffer => Buffer.concat([toBuffer(key), Buffer.alloc(suffixBytes, 0xff), Buffer.of(0)])
  let start = toBuffer(after && after > prefix ? after : prefix)
  for (;;) {
    const [found] = table.getKeys({ start: start.length ? start : undefined, limit: 1 })
    const key = found && toKey(found.subarray(0, found.length - suffixBytes))
    if (!key?.startsWith(prefix)) return
    if (!after || key > after) yield key
    start = past(key)
  }
}
