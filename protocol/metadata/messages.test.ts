import { describe, expect, it } from 'vitest'
import { commitmentTo, encodeAssets } from '../app-action.ts'
import { bytesToText, toHex } from '../bytes.ts'
import vectors from '../fixtures/metadata.json' with { type: 'json' }
import { AppAction, ChannelMetadata, ContentMetadata } from './content.ts'
import { ForumThreadMetadata } from './forum.ts'
import { MembershipMetadata } from './members.ts'
import type { Message } from './message.ts'
import { ChannelOwnerRemarked, MemberRemarked, RemarkMetadataAction } from './remarks.ts'

const TYPES = {
  AppAction,
  ChannelMetadata,
  ChannelOwnerRemarked,
  ContentMetadata,
  ForumThreadMetadata,
  MemberRemarked,
  MembershipMetadata,
  RemarkMetadataAction,
}

/** As the vectors write values: big numbers in decimal, bytes in base 64, and no empty lists. */
const asInVectors = (message: unknown) =>
  JSON.parse(
    JSON.stringify(message, (_, value) => {
      if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
      return typeof value === 'bigint' ? String(value) : Array.isArray(value) && !value.length ? undefined : value
    }),
  )

describe('metadata', () => {
  it.each(vectors.cases.filter(({ type }) => type in TYPES))(
    'reads and writes $type as Atlas does',
    ({ type, value, hex }) => {
      const message = TYPES[type as keyof typeof TYPES] as Message<unknown>
      const decoded = message.decode(`0x${hex}`)
      expect(asInVectors(decoded)).toEqual(value)
      expect(message.encode(decoded)).toBe(`0x${hex}`)
    },
  )

  it('refuses a message that is cut short or lacks a required field', () => {
    expect(MemberRemarked.decode('0x1a0508011a0541')).toBeNull()
    expect(MemberRemarked.decode('0x1a020801')).toBeNull()
  })
})

describe('an app action', () => {
  it('commits to the assets as the chain encodes them', () => {
    const assets = encodeAssets({
      objectCreationList: [{ size: 258n, ipfsContentId: '0xabcd' }],
      expectedDataSizeFee: 5n,
    })
    expect(assets).toBe(`0x0104${'0201'.padEnd(16, '0')}08abcd${'05'.padEnd(32, '0')}`)
    expect(encodeAssets(null)).toBe(toHex(new Uint8Array(1)))
  })

  it('is signed in the form that Orion checks', () => {
    const creation = { creatorId: '7', nonce: 2, assets: '0x00', rawAction: '0x0a00' } as const
    expect(bytesToText(commitmentTo({ ...creation, actionType: 'CREATE_VIDEO' }))).toBe(
      '[2,"7",0,0,"0x00","0x0a00","0x"]',
    )
    expect(bytesToText(commitmentTo({ ...creation, actionType: 'CREATE_CHANNEL' }, '0x01'))).toBe(
      '[2,"7",1,1,"0x00","0x0a00","0x01"]',
    )
  })
})
