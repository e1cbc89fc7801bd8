/** The app as others see it. Everything here is read by GraphQL without a session, so it shows what a visitor may see. */
import type { AppConfig } from '#protocol/config.ts'
import { queryGraphql } from '#server/service/graphql.ts'

export interface Site {
  name: string
  /** Makes a path absolute. */
  url: (path: string) => string
  content: <T>(query: string, variables?: object) => Promise<T>
  governance: <T>(query: string, variables?: object) => Promise<T>
}

export function siteAt(origin: string, { appName, contentApi, governanceApi }: AppConfig): Site {
  const url = (path: string): string => new URL(path, origin).href
  return {
    name: appName,
    url,
    content: (query, variables) => queryGraphql(url(contentApi), query, variables),
    governance: (query, variables) => queryGraphql(url(governanceApi), query, variables),
  }
}

export interface Asset {
  isAccepted: boolean
  resolvedUrls: string[]
}

export const urlOf = (asset: Asset | null): string | undefined =>
  asset?.isAccepted ? asset.resolvedUrls[0] : undefined
