import { hex } from '@scure/base'

/** Bytes as lower-case `0x…` text, so that they compare with `===` and cross worker boundaries as they are. */
export type Hex = `0x${string}`

export const toHex = (bytes: Uint8Array): Hex => `0x${hex.encode(bytes)}`

/** Takes hex with or without `0x`. Throws on anything else. */
export const fromHex = (text: string): Uint8Array<ArrayBuffer> =>
  hex.decode(text.replace(/^0x/, '')) as Uint8Array<ArrayBuffer>

export const byteLength = (bytes: Hex): number => bytes.length / 2 - 1

export const textToHex = (text: string): Hex => toHex(new TextEncoder().encode(text))

/** Anyone can put any bytes on chain: broken UTF-8 becomes U+FFFD, and NUL, which PostgreSQL cannot store, is dropped. */
export const bytesToText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).replaceAll('\0', '')

export const hexToText = (bytes: Hex): string => bytesToText(fromHex(bytes))

export function concatBytes(...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  parts.reduce((offset, part) => (joined.set(part, offset), offset + part.length), 0)
  return joined
}
