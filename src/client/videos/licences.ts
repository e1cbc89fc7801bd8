import { t } from '#ui/text.ts'

export interface Licence {
  code: number
  name: string
  url?: string
  needsAttribution?: true
}

/** Its terms are the video's own `customText`. */
export const CUSTOM_LICENCE = 1000

const CREATIVE_COMMONS = ['BY', 'BY-SA', 'BY-ND', 'BY-NC', 'BY-NC-SA', 'BY-NC-ND']

/** The codes that Joystream's apps agree on. */
export const licences = (): Licence[] => [
  { code: 1009, name: t`Joystream licence` },
  { code: 1001, name: t`Public domain`, url: 'https://creativecommons.org/publicdomain/mark/1.0/' },
  { code: 1002, name: 'CC0', url: 'https://creativecommons.org/publicdomain/zero/1.0/', needsAttribution: true },
  ...CREATIVE_COMMONS.map((terms, position): Licence => ({
    code: 1003 + position,
    name: `CC ${terms}`,
    url: `https://creativecommons.org/licenses/${terms.toLowerCase()}/4.0/`,
    needsAttribution: true,
  })),
  { code: CUSTOM_LICENCE, name: t`Custom terms` },
]
