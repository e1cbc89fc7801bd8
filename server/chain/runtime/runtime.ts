import { blake2AsHex } from '@polkadot/util-crypto'
import type { Address } from '#protocol/address.ts'
import { fromHex, type Hex } from '#protocol/bytes.ts'
import type { ChainEvent } from '#protocol/chain/call.ts'
import type { Phase } from '#protocol/chain/pallets/system.ts'
import type { CallArgs, CallName, EventData, EventName, PalletName } from '#protocol/chain/runtime.ts'
import type { Constants } from '../constants.ts'
import { CallError, ensure } from './errors.ts'
import { Overlay, type State } from './overlay.ts'
import { createStorage, type Storage } from './storage.ts'

/** What pallets work with while one block is made. */
export class Runtime {
  readonly state: Overlay
  readonly db: Storage
  readonly constants: Constants
  readonly blockNumber: number
  readonly events: (ChainEvent & { phase: Phase })[] = []
  phase: Phase = { Initialization: null }

  constructor(parent: State, constants: Constants, blockNumber: number) {
    this.state = new Overlay(parent)
    this.db = createStorage(this.state)
    this.constants = constants
    this.blockNumber = blockNumber
  }

  emit<N extends EventName>(name: N, data: EventData<N>): void {
    this.events.push({ name, data, phase: this.phase })
  }

  /** Runs the work. If it fails, its changes and events are undone and its error is returned. */
  attempt(work: () => void): CallError | null {
    const undo = this.state.checkpoint()
    const eventCount = this.events.length
    try {
      work()
      return null
    } catch (error) {
      undo()
      this.events.length = eventCount
      if (error instanceof CallError) return error
      throw error
    }
  }
}

/** The origin of the council's calls. Here only genesis acts as it. */
export const ROOT = 'root'

export const ensureRoot = (origin: Address): void => ensure(origin === ROOT, { BadOrigin: null })

export const hashOf = (bytes: Hex): Hex => blake2AsHex(fromHex(bytes))

export type Handler<N extends CallName> = (rt: Runtime, signer: Address, args: CallArgs<N>) => void

/** Some of a pallet's calls. `dispatch.ts` makes sure that together they cover all. */
export type Handlers<P extends PalletName> = {
  [N in CallName as N extends `${P}.${infer Method}` ? Method : never]?: Handler<N>
}
