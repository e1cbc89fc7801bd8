/** What the video form asks, and the metadata that it becomes. */
import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { CUSTOM_LICENCE, licences } from '#client/videos/licences.ts'
import type { VideoMetadata } from '#protocol/metadata/content.ts'
import { t } from '#ui/text.ts'

const optionalText = (maxLength: number) => z._default(textInput(maxLength, { isNeeded: false }), '')
const checkbox = z._default(z.stringbool(), false)

export const needsAttribution = (licence: string): boolean =>
  licences().some(({ code, needsAttribution }) => needsAttribution && String(code) === licence)

export const isCustom = (licence: string): boolean => licence === String(CUSTOM_LICENCE)

export const videoInput = z
  .object({
    title: textInput(200),
    description: optionalText(5000),
    visibility: z.enum(['public', 'unlisted']),
    category: optionalText(100),
    language: optionalText(100),
    licence: optionalText(100),
    attribution: optionalText(500),
    customTerms: optionalText(5000),
    firstPublished: optionalText(100),
    enableComments: checkbox,
    isExplicit: checkbox,
    hasMarketing: checkbox,
  })
  .check(
    z.refine(({ licence, attribution }) => !needsAttribution(licence) || attribution !== '', {
      path: ['attribution'],
      error: () => t`This licence needs a name to credit.`,
    }),
    z.refine(({ licence, customTerms }) => !isCustom(licence) || customTerms !== '', {
      path: ['customTerms'],
      error: () => t`Write the terms, or choose another licence.`,
    }),
    z.refine(
      ({ firstPublished }) =>
        !firstPublished || (/^\d{4}-/.test(firstPublished) && new Date(`${firstPublished}T00:00`) < new Date()),
      {
        path: ['firstPublished'],
        error: () => t`Choose a day that has been.`,
      },
    ),
  )

export type VideoDetails = z.infer<typeof videoInput>

export const BLANK_DETAILS: VideoDetails = {
  title: '',
  description: '',
  visibility: 'public',
  category: '',
  language: '',
  licence: '',
  attribution: '',
  customTerms: '',
  firstPublished: '',
  enableComments: true,
  isExplicit: false,
  hasMarketing: false,
}

/** `blank` stands for a text that is not given: nothing in a new video, and in an update the empty text that clears it. */
export function describeVideo(details: VideoDetails, blank?: ''): VideoMetadata {
  const { title, licence, firstPublished, isExplicit, hasMarketing, enableComments } = details
  const license = {
    code: Number(licence),
    attribution: (needsAttribution(licence) && details.attribution) || blank,
    customText: (isCustom(licence) && details.customTerms) || blank,
  }
  return {
    title,
    description: details.description || blank,
    category: details.category || blank,
    language: details.language || blank,
    license: licence ? license : blank === undefined ? undefined : {},
    publishedBeforeJoystream: firstPublished ? { isPublished: true, date: firstPublished } : undefined,
    isPublic: details.visibility === 'public',
    isExplicit,
    hasMarketing,
    enableComments,
  }
}
