/** Checks of what the operator's mutations are given. Each returns the value to store. */
import { badInput, ensureBetween, ensureNoNul } from '../graphql/limits.ts'

const MAX_RATIONALE_LENGTH = 1000
const MAX_URL_LENGTH = 2000
const MAX_PAGE = 200

export interface Page {
  offset: number
  limit: number
}

export const PAGE_ARGS = 'offset: Int! = 0, limit: Int! = 50'

export function ensurePage({ offset, limit }: Page): void {
  if (offset < 0) throw badInput('An offset cannot be negative')
  ensureBetween('limit', limit, 0, MAX_PAGE)
}

export function rationaleOf(text: string | null | undefined): string | null {
  ensureNoNul(text)
  if (text && text.length > MAX_RATIONALE_LENGTH)
    throw badInput(`A reason has at most ${MAX_RATIONALE_LENGTH} characters`)
  return text?.trim() || null
}

export function webUrlOf(name: string, text: string | null | undefined): string | null {
  const url = text?.trim()
  if (!url) return null
  if (url.length > MAX_URL_LENGTH || !/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw badInput(`${name} is an http or https URL of at most ${MAX_URL_LENGTH} characters`)
  return new URL(url).href
}
