import {
  account,
  bytes,
  compact,
  fixedBytes,
  hash,
  oneOf,
  struct,
  text,
  tuple,
  u8,
  u16,
  u32,
  u64,
  u128,
  unit,
  variants,
  vec,
  type Value,
} from '../../scale/types.ts'
import { constant, pallet, stored } from '../pallet.ts'

export const weight = struct('Weight', { refTime: compact(u64), proofSize: compact(u64) })

export const dispatchClass = oneOf('DispatchClass', ['Normal', 'Operational', 'Mandatory'])

const dispatchInfo = struct('DispatchInfo', { weight, class: dispatchClass, paysFee: oneOf('Pays', ['Yes', 'No']) })

export const dispatchError = variants('DispatchError', {
  Other: unit,
  CannotLookup: unit,
  BadOrigin: unit,
  Module: struct('ModuleError', { index: u8, error: fixedBytes(4) }),
  ConsumerRemaining: unit,
  NoProviders: unit,
  TooManyConsumers: unit,
  Token: oneOf('TokenError', [
    'NoFunds',
    'WouldDie',
    'BelowMinimum',
    'CannotCreate',
    'UnknownAsset',
    'Frozen',
    'Unsupported',
  ]),
  Arithmetic: oneOf('ArithmeticError', ['Underflow', 'Overflow', 'DivisionByZero']),
  Transactional: oneOf('TransactionalError', ['LimitReached', 'NoLayer']),
  Exhausted: unit,
  Corruption: unit,
  Unavailable: unit,
})
export type DispatchError = Value<typeof dispatchError>

export const phase = variants('Phase', { ApplyExtrinsic: u32, Finalization: unit, Initialization: unit })
export type Phase = Value<typeof phase>

const accountData = struct('AccountData', { free: u128, reserved: u128, miscFrozen: u128, feeFrozen: u128 })
export type AccountData = Value<typeof accountData>

const accountInfo = struct('AccountInfo', {
  nonce: u32,
  consumers: u32,
  providers: u32,
  sufficients: u32,
  data: accountData,
})

const runtimeVersion = struct('RuntimeVersion', {
  specName: text,
  implName: text,
  authoringVersion: u32,
  specVersion: u32,
  implVersion: u32,
  apis: vec(tuple(fixedBytes(8), u32)),
  transactionVersion: u32,
  stateVersion: u8,
})

/** `System.Events` holds every pallet's events, so `runtime.ts` describes it. */
export const system = pallet({
  index: 0,
  storagePrefix: 'System',
  namesEventFields: true,
  calls: {
    remark: [0, { remark: bytes }],
    remarkWithEvent: [7, { remark: bytes }],
  },
  events: {
    ExtrinsicSuccess: [0, { dispatchInfo }],
    ExtrinsicFailed: [1, { dispatchError, dispatchInfo }],
    NewAccount: [3, { account }],
    KilledAccount: [4, { account }],
    Remarked: [5, { sender: account, hash }],
  },
  errors: { CallFiltered: 5 },
  storage: {
    account: stored([account], accountInfo),
    number: stored([], u32),
    parentHash: stored([], hash),
  },
  constants: {
    blockHashCount: constant(u32, 2400),
    ss58Prefix: constant(u16, 126),
    version: constant(runtimeVersion, {
      specName: 'joystream-node',
      implName: 'joystream-node',
      authoringVersion: 12,
      specVersion: 2004,
      implVersion: 0,
      // Core, Metadata, AccountNonceApi and TransactionPaymentApi: the 64-bit BLAKE2b of each name, and its version.
      apis: [
        ['0xdf6acb689907609b', 4],
        ['0x37e397fc7c91f5e4', 2],
        ['0xbc9d89904f5b923f', 1],
        ['0x37c8bb1350a9a2a8', 3],
      ],
      transactionVersion: 2,
      stateVersion: 1,
    }),
  },
})
