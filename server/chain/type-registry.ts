import { stringPascalCase } from '@polkadot/util'
import { account, fixedBytes, tuple, u8, vec, type Fields, type Type } from '#protocol/scale/types.ts'

interface Entry {
  path?: string[]
  params?: { name: string; type: number }[]
  def: object
}

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** Clients give some types special treatment, and know them by these paths. */
const PATHS: Record<string, string[]> = {
  Weight: ['sp_weights', 'weight_v2', 'Weight'],
  DispatchError: ['sp_runtime', 'DispatchError'],
  ModuleError: ['sp_runtime', 'ModuleError'],
  MultiSignature: ['sp_runtime', 'MultiSignature'],
  AccountInfo: ['frame_system', 'AccountInfo'],
  AccountData: ['pallet_balances', 'AccountData'],
}

export const pathOf = (name: string): string[] => PATHS[name] ?? ['tributary', stringPascalCase(name)]

/** The table of types in metadata version 14, in which everything else refers to a type by its position. */
export class TypeRegistry {
  readonly #entries: Entry[] = []
  readonly #ids = new Map<string, number>()
  /** Calls nest, so this place is taken before they are described. */
  readonly callId: number

  constructor() {
    this.idOf(account)
    this.callId = this.add({ def: {} })
  }

  get types(): object[] {
    return this.#entries.map((type, id) => ({ id, type }))
  }

  add(entry: Entry, id = this.#entries.length): number {
    this.#entries[id] = entry
    return id
  }

  idOf(type: Type): number {
    if (type.kind === 'call') return this.callId
    const key = JSON.stringify(type)
    if (!this.#ids.has(key)) {
      const entry = this.#describe(type)
      this.#ids.set(key, this.add(entry))
    }
    return this.#ids.get(key)!
  }

  fields(fields: Fields, { named = true } = {}): object[] {
    return Object.entries(fields).map(([name, type]) => ({
      name: named ? snakeCase(name) : null,
      type: this.idOf(type),
    }))
  }

  #wrapper(path: string[], inner: Type, params: Fields = {}): Entry {
    const fields = [{ type: this.idOf(inner) }]
    return {
      path,
      params: Object.entries(params).map(([name, type]) => ({ name, type: this.idOf(type) })),
      def: { Composite: { fields } },
    }
  }

  #describe(type: Exclude<Type, { kind: 'call' }>): Entry {
    switch (type.kind) {
      case 'int':
        return { def: { Primitive: `U${type.bits}` } }
      case 'bool':
        return { def: { Primitive: 'Bool' } }
      case 'text':
        return { def: { Primitive: 'Str' } }
      case 'compact':
        return { def: { Compact: { type: this.idOf(type.of) } } }
      case 'account':
        return this.#wrapper(['sp_core', 'crypto', 'AccountId32'], fixedBytes(32))
      case 'hash':
        return this.#wrapper(['primitive_types', 'H256'], fixedBytes(32))
      case 'bytes':
        return {
          def: type.length
            ? { Array: { len: type.length, type: this.idOf(u8) } }
            : { Sequence: { type: this.idOf(u8) } },
        }
      case 'vec':
        return { def: { Sequence: { type: this.idOf(type.of) } } }
      case 'set':
        return this.#wrapper(['BTreeSet'], vec(type.of), { T: type.of })
      case 'map':
        return this.#wrapper(['BTreeMap'], vec(tuple(type.key, type.of)), { K: type.key, V: type.of })
      case 'tuple':
        return { def: { Tuple: type.items.map((item) => this.idOf(item)) } }
      case 'option': {
        const some = this.idOf(type.of)
        const variants = [
          { name: 'None', index: 0 },
          { name: 'Some', index: 1, fields: [{ type: some }] },
        ]
        return { path: ['Option'], params: [{ name: 'T', type: some }], def: { Variant: { variants } } }
      }
      case 'struct':
        return { path: pathOf(type.name), def: { Composite: { fields: this.fields(type.fields) } } }
      case 'enum': {
        const variants = type.variants.map(({ name, index, payload }) => {
          const parts = payload.kind === 'tuple' ? payload.items : [payload]
          return { name, index, fields: parts.map((part) => ({ type: this.idOf(part) })) }
        })
        return { path: pathOf(type.name), def: { Variant: { variants } } }
      }
    }
  }
}
