import { createHash, timingSafeEqual } from 'node:crypto'

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Takes the same time however much of a guess is right. */
export const isSameSecret = (offered: string, secret: string): boolean =>
  timingSafeEqual(digestOf(offered), digestOf(secret))
